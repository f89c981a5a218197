#include <linux-abi/page.h>

#define FROM_HEADER "included"

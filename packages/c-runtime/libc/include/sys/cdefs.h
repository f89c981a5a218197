/* What BSD and GNU sources expect around their declarations. */
#pragma once

#define __BEGIN_DECLS
#define __END_DECLS
#define __THROW
#define __P(parameters) parameters
#define __CONCAT(a, b) a##b
#define __STRING(text) #text

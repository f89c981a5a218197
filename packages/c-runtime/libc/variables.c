/* The globals of the libraries that a program includes, such as `optarg`. */
__attribute__((weak)) int VARIABLES;

// GNUstep's headers ask for this one, which GCC's Objective-C runtime lacks.
#include <Block.h>

#import <Foundation/Foundation.h>

NSInteger BenchAdd(NSInteger first, NSInteger second);

// C's maths library, as one generic function for `Double`, `Float` and `CGFloat`.

@_transparent public func sqrt<T: FloatingPoint>(_ x: T) -> T { x.squareRoot() }
@_transparent public func fabs<T: FloatingPoint>(_ x: T) -> T { x.magnitude }
@_transparent public func round<T: FloatingPoint>(_ x: T) -> T { x.rounded() }
@_transparent public func floor<T: FloatingPoint>(_ x: T) -> T { x.rounded(.down) }
@_transparent public func ceil<T: FloatingPoint>(_ x: T) -> T { x.rounded(.up) }
@_transparent public func trunc<T: FloatingPoint>(_ x: T) -> T { x.rounded(.towardZero) }

public func rint<T: FloatingPoint>(_ x: T) -> T { x.rounded(.toNearestOrEven) }
public func nearbyint<T: FloatingPoint>(_ x: T) -> T { x.rounded(.toNearestOrEven) }
public func lround(_ x: Double) -> Int { Int(x.rounded()) }
public func fmod<T: FloatingPoint>(_ x: T, _ y: T) -> T { x.truncatingRemainder(dividingBy: y) }
public func remainder<T: FloatingPoint>(_ x: T, _ y: T) -> T { x.remainder(dividingBy: y) }
public func modf<T: FloatingPoint>(_ x: T) -> (T, T) { (trunc(x), x - trunc(x)) }
public func fma<T: FloatingPoint>(_ x: T, _ y: T, _ z: T) -> T { z.addingProduct(x, y) }
public func fmin<T: FloatingPoint>(_ x: T, _ y: T) -> T { T.minimum(x, y) }
public func fmax<T: FloatingPoint>(_ x: T, _ y: T) -> T { T.maximum(x, y) }
public func copysign<T: FloatingPoint>(_ x: T, _ y: T) -> T { T(signOf: y, magnitudeOf: x) }
public func scalbn<T: FloatingPoint>(_ x: T, _ n: Int) -> T { x._scaled(byPowerOfTwo: n) }
public func exp2<T: BinaryFloatingPoint>(_ x: T) -> T { pow(T(2), x) }

@_intrinsic("mathPow", T) public func pow<T: BinaryFloatingPoint>(_ x: T, _ y: T) -> T
@_intrinsic("mathAtan2", T) public func atan2<T: BinaryFloatingPoint>(_ x: T, _ y: T) -> T
@_intrinsic("mathHypot", T) public func hypot<T: BinaryFloatingPoint>(_ x: T, _ y: T) -> T
@_intrinsic("mathSin", T) public func sin<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathCos", T) public func cos<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathTan", T) public func tan<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathAsin", T) public func asin<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathAcos", T) public func acos<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathAtan", T) public func atan<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathSinh", T) public func sinh<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathCosh", T) public func cosh<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathTanh", T) public func tanh<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathAsinh", T) public func asinh<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathAcosh", T) public func acosh<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathAtanh", T) public func atanh<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathExp", T) public func exp<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathExpm1", T) public func expm1<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathLog", T) public func log<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathLog2", T) public func log2<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathLog10", T) public func log10<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathLog1p", T) public func log1p<T: BinaryFloatingPoint>(_ x: T) -> T
@_intrinsic("mathCbrt", T) public func cbrt<T: BinaryFloatingPoint>(_ x: T) -> T

public func powf(_ x: Float, _ y: Float) -> Float { pow(x, y) }
public func atan2f(_ y: Float, _ x: Float) -> Float { atan2(y, x) }
public func sqrtf(_ x: Float) -> Float { sqrt(x) }
public func fabsf(_ x: Float) -> Float { fabs(x) }
public func roundf(_ x: Float) -> Float { round(x) }
public func floorf(_ x: Float) -> Float { floor(x) }
public func ceilf(_ x: Float) -> Float { ceil(x) }
public func sinf(_ x: Float) -> Float { sin(x) }
public func cosf(_ x: Float) -> Float { cos(x) }
public func tanf(_ x: Float) -> Float { tan(x) }
public func expf(_ x: Float) -> Float { exp(x) }
public func logf(_ x: Float) -> Float { log(x) }
public func log2f(_ x: Float) -> Float { log2(x) }
public func log10f(_ x: Float) -> Float { log10(x) }

public var M_PI: Double { Double.pi }
public var M_PI_2: Double { Double.pi / 2 }
public var M_PI_4: Double { Double.pi / 4 }
public var M_E: Double { 2.718281828459045 }
public var M_LN2: Double { 0.6931471805599453 }
public var M_LN10: Double { 2.302585092994046 }
public var M_SQRT2: Double { 1.4142135623730951 }

public func arc4random() -> UInt32 { UInt32._random(from: 0, through: UInt32.max) }
public func arc4random_uniform(_ bound: UInt32) -> UInt32 {
    bound == 0 ? 0 : UInt32._random(from: 0, through: bound - 1)
}

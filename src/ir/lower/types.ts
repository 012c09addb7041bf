import * as checker from '../../checker';
import type { Location } from '../../source/file';
import { cellOf, metatypeOf, parameterNamed, type FunctionType, type Type } from '../types';
import { callsBack, isMarker, layoutOf } from './representation';
import { idOf } from './symbols';

/** Valid Swift that no code can be generated for. */
export class UnsupportedConstruct extends Error {
  /** Without a location, it is reported at the declaration around it. */
  constructor(
    readonly construct: string,
    readonly location?: Location,
  ) {
    super(construct);
  }
}

/** Turns the checker's types into the IR's, for one unit. */
export class TypeLowering {
  /** The names of the unit's type parameters. */
  readonly parameters: readonly string[];
  private readonly known = new Map<checker.GenericParameter, Type>();
  private readonly names = new Set<string>();
  /** Asked for the class that `Self` stands for, where code can tell it at run time. */
  dynamicSelf?: (declared: Type) => Type;

  constructor(
    parameters: readonly checker.GenericParameter[],
    public environment: checker.Environment,
    leading: readonly string[] = [],
  ) {
    for (const name of leading) this.names.add(name);
    this.parameters = [...leading, ...this.declare(parameters)];
  }

  /** Gives each parameter a name that no other in the unit has. */
  declare(parameters: readonly checker.GenericParameter[]): string[] {
    return parameters.map((parameter) => {
      const wish = /^[\p{L}_][\p{L}\p{N}_]*$/u.test(parameter.name) ? parameter.name : 'Some';
      let name = wish;
      for (let count = 2; this.names.has(name); count++) name = `${wish}${count}`;
      this.names.add(name);
      this.known.set(parameter, parameterNamed(name));
      return name;
    });
  }

  bind(parameter: checker.GenericParameter, type: Type): void {
    this.known.set(parameter, type);
  }

  lower(type: checker.Type): Type {
    const isPlain = type.kind === 'nominal' && type.arguments.length === 0;
    return this.convert(isPlain ? type : checker.reduce(type, this.environment));
  }

  lowerParameter({ type, isInout }: checker.FunctionParameter): Type {
    return isInout ? cellOf(this.lower(type)) : this.lower(type);
  }

  /** The type arguments of a use, in the order of the callee's type parameters. */
  argumentsOf({ declaration, substitution }: checker.Reference): Type[] {
    return checker
      .genericParametersInScope(declaration)
      .map((parameter) => this.lower(substitution.get(parameter) ?? checker.parameterType(parameter)));
  }

  private convert(type: checker.Type): Type {
    const all = (types: readonly checker.Type[]): Type[] => types.map((part) => this.convert(part));
    switch (type.kind) {
      case 'nominal':
        return {
          kind: 'nominal',
          id: idOf(type.declaration),
          layout: layoutOf(type.declaration),
          callsBack: callsBack(type.declaration) || undefined,
          arguments: all(type.arguments),
        };
      case 'tuple': {
        const labels = type.elements.some(({ label }) => label)
          ? type.elements.map(({ label }) => label ?? '')
          : undefined;
        return { kind: 'tuple', elements: all(type.elements.map((element) => element.type)), labels };
      }
      case 'function':
        return this.convertFunction(type);
      case 'metatype':
        return metatypeOf(this.convert(type.instance));
      case 'existential':
        return {
          kind: 'existential',
          protocols: type.protocols
            .filter((protocol) => !isMarker(protocol))
            .map(idOf)
            .sort(),
          superclass: type.superclass && this.convert(type.superclass),
          isAnyObject: type.isAnyObject || undefined,
        };
      case 'parameter':
        return this.known.get(type.parameter) ?? this.convertUnbound(type.parameter);
      case 'member':
        return this.convertMember(type);
      case 'opaque':
        return this.lower(revealed(type));
      default:
        throw new UnsupportedConstruct(`the type ${checker.describeType(type)}`);
    }
  }

  private convertFunction(type: checker.FunctionType): FunctionType {
    const parameters = type.parameters.map(({ type: part, isInout }) =>
      isInout ? cellOf(this.convert(part)) : this.convert(part),
    );
    const throws = type.thrown !== undefined && checker.libraryNameOf(type.thrown) !== 'Never';
    return {
      kind: 'function',
      parameters,
      result: this.convert(type.result),
      throws: throws || undefined,
      isAsync: type.isAsync || undefined,
    };
  }

  private convertMember({ base, associated }: checker.MemberType): Type {
    if (base.kind === 'opaque') return this.lower({ kind: 'member', base: revealed(base), associated });
    return { kind: 'member', base: this.convert(base), protocol: idOf(associated.parent), name: associated.name };
  }

  private convertUnbound(parameter: checker.GenericParameter): Type {
    const bound = parameter.intrinsicRequirements?.().find((requirement) => requirement.kind === 'superclass');
    if (parameter.role !== 'dynamicSelf' || !bound)
      throw new Error(`the type parameter ${parameter.name} is not in scope`);
    const declared = this.lower(bound.superclass);
    return this.dynamicSelf?.(declared) ?? declared;
  }
}

function revealed(type: checker.OpaqueType): checker.Type {
  const underlying = checker.underlyingTypeOf(type);
  if (!underlying) throw new UnsupportedConstruct('an opaque type whose underlying type is not known');
  return underlying;
}

import {
  describeType,
  hasModifier,
  isNominal,
  selfTypeOf,
  type Context,
  type Declaration,
  type Nominal,
} from '../../checker';
import { displayNameOf, isPublic, type Obstacle } from '../../bridging';
import type { Conversion, Converter } from './conversions';
import { MemberNames } from './naming';
import { attributesNamed, documentationOf } from './swift-text';

export interface Omission {
  readonly declaration: Declaration;
  readonly name: string;
  readonly reason: string;
}

/** One wrapper while it is written: its names, the wrappers that it needs, and what it leaves out. */
export class Draft {
  /** The wrapper's name in Swift. */
  readonly name: string;
  /** The wrapped type's. */
  readonly valueType: string;
  /** With its space. */
  readonly access: string;
  readonly members = new MemberNames(['wrapped', 'storage']);
  readonly needs = new Set<Nominal>();
  readonly omissions: Omission[] = [];
  /** The private properties that the members rely on. */
  readonly links: string[] = [];

  constructor(
    readonly nominal: Nominal,
    readonly converter: Converter,
  ) {
    this.name = converter.names.of(nominal).swift;
    this.valueType = describeType(selfTypeOf(nominal));
    this.access = isPublic(nominal) ? 'public ' : '';
  }

  use(...conversions: Conversion[]): void {
    for (const wrapper of conversions.flatMap(({ wrappers }) => wrappers)) this.needs.add(wrapper);
  }

  /** Gives no lines, so that a writer can return it. */
  omit(declaration: Declaration, { reason }: Pick<Obstacle, 'reason'>): string[] {
    this.omissions.push({ declaration, name: displayNameOf(declaration), reason });
    return [];
  }

  /** The comment and the attributes that pass from a member to its counterpart. */
  preludeOf(member: Declaration, notes: readonly string[] = []): string[] {
    const extension = member.parent.kind === 'extension' ? [member.parent] : [];
    const isOnMainActor = [member, ...extension, this.nominal].some(
      (owner) => attributesNamed(owner, 'MainActor').length > 0,
    );
    return [
      ...documentationOf(member),
      ...notes,
      ...[...extension, member].flatMap((owner) => attributesNamed(owner, 'available', '_spi', 'discardableResult')),
      ...(isOnMainActor && !hasModifier(member, 'nonisolated') ? ['@MainActor'] : []),
    ];
  }

  /** The comment and the attributes of the wrapper itself. */
  get prelude(): string[] {
    const { nominal, converter } = this;
    const documentation = documentationOf(nominal);
    return [
      ...(documentation.length > 0 ? documentation : [`/// \`${this.valueType}\` for Objective-C.`]),
      ...this.availability,
      ...attributesNamed(nominal, '_spi'),
      `@objc(${converter.names.of(nominal).objectiveC})`,
    ];
  }

  /** The type's own, and that of the types and extensions around it. */
  get availability(): string[] {
    const found: string[] = [];
    for (let context: Context | undefined = this.nominal; context; context = context.parent) {
      if (context.kind === 'extension' || isNominal(context)) found.push(...attributesNamed(context, 'available'));
    }
    return [...new Set(found)];
  }
}

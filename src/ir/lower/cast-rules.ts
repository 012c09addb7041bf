// Which of the rules in the library's CastRules.swift a cast may need. The fewer, the less of Foundation is linked.

import { areRelated, bridgesOf, targetClassOf } from '../../bridging';
import * as checker from '../../checker';
import type { Context } from './context';

/** Each set of rules includes those before it. */
const RULES = ['_unboxingRules', '_inwardRules', '_bridgingRules'] as const;
const [UNBOXING, INWARD, BRIDGING] = RULES.keys();

const CONTAINERS = ['Optional', 'Array', 'Set', 'Dictionary'];

export function isClass(type: checker.Type): boolean {
  return type.kind === 'nominal' && checker.hasReferenceSemantics(type.declaration);
}

function isInLibrary({ file }: checker.Nominal): boolean {
  return file.module.isLibrary;
}

function mayBeBridgedTo({ shared }: Context, nominal: checker.Nominal): boolean {
  if (isInLibrary(nominal)) return true;
  return bridgesOf(shared.module).some((bridge) => {
    const target = targetClassOf(bridge);
    return !target || areRelated(target, nominal);
  });
}

function needOf(context: Context, target: checker.Type): number {
  const needOfParts = (parts: readonly checker.Type[]): number =>
    Math.max(INWARD, ...parts.map((part) => needOf(context, part)));
  switch (target.kind) {
    case 'function':
    case 'metatype':
      return UNBOXING;
    case 'existential':
      return checker.isClassBound(target, context.types.environment) ? BRIDGING : UNBOXING;
    case 'tuple':
      return needOfParts(target.elements.map(({ type }) => type));
    case 'nominal': {
      if (isClass(target)) return mayBeBridgedTo(context, target.declaration) ? BRIDGING : UNBOXING;
      if (CONTAINERS.includes(checker.libraryNameOf(target) ?? '')) return needOfParts(target.arguments);
      if (!checker.bridgedClassOf(target, context.program)) return UNBOXING;
      return isInLibrary(target.declaration) ? INWARD : BRIDGING;
    }
    default:
      return BRIDGING;
  }
}

/** The name of the library function that gives the rules. */
export function rulesFor(context: Context, target: checker.Type, isExact: boolean): string {
  return isExact ? '_exactRules' : RULES[needOf(context, target)];
}

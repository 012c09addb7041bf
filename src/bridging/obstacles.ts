import { describeType, type Type } from '../checker';

/** Why Objective-C cannot see something. */
export interface Obstacle {
  /** A clause: "'Size' is a struct with no bridge". */
  readonly reason: string;
  /** What would remove it, in the imperative. */
  readonly advice: string;
  /** The type at fault, where one is. */
  readonly blocker?: Type;
  /** A type in the signature is at fault, and no one of them is the `blocker`. */
  readonly isInSignature?: boolean;
  /** swiftc accepts `@objc` here, and exposes nothing. */
  readonly isTolerated?: boolean;
}

export function isObstacle(outcome: object): outcome is Obstacle {
  return 'reason' in outcome;
}

export function typeObstacle(blocker: Type, predicate: string, advice: string): Obstacle {
  return { reason: `'${describeType(blocker)}' ${predicate}`, advice, blocker };
}

/** Says which part of a signature holds the type: "parameter 'size'". */
export function obstacleIn(part: string, whole: Type, obstacle: Obstacle): Obstacle {
  const name = `'${describeType(whole)}'`;
  const reason = obstacle.reason.startsWith(`${name} `)
    ? `${part} has the type ${name}, which${obstacle.reason.slice(name.length)}`
    : `${part} has the type ${name}, and ${obstacle.reason}`;
  return { ...obstacle, reason };
}

/** All the values, or the first obstacle among them. */
export function allOrObstacle<Value extends object>(outcomes: readonly (Value | Obstacle)[]): Value[] | Obstacle {
  return outcomes.find(isObstacle) ?? (outcomes as Value[]);
}

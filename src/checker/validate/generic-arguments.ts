import { holds } from '../conformance/conforms';
import { environmentOf } from '../declarations/generics';
import { isPartlyKnown } from '../lookup/partial';
import { genericTypesWrittenIn } from '../lookup/resolve-type';
import type { File } from '../model/declarations';
import { reportError } from '../findings';
import { substitutionOf } from '../types/build';
import { describeRequirement, describeType } from '../types/describe';
import { reduce } from '../types/reduce';
import { containsType, isAbstract } from '../types/structure';
import { mapRequirement, substitute } from '../types/substitute';

/** `Set<T>` needs `T: Hashable`. Checked last, because resolving a type must not wait for conformances. */
export function checkGenericArguments(file: File): void {
  for (const { type, context, span } of genericTypesWrittenIn(file).values()) {
    const environment = environmentOf(context);
    const unmet = environmentOf(type.declaration)
      .requirements.map((stated) =>
        mapRequirement(stated, (part) => reduce(substitute(part, substitutionOf(type)), environment)),
      )
      .find((requirement) => requirement.subject.kind !== 'member' && holds(requirement, environment) === 'no');
    if (!unmet) continue;
    // Swift infers more of a signature's requirements than we do.
    const isUncertain = containsType(
      unmet.subject,
      (part) => isAbstract(part) || isPartlyKnown(part, context, environment),
    );
    const message = `'${describeType(type)}' requires that ${describeRequirement(unmet)}`;
    reportError(file, span, 'unmet-requirement', message, { isUncertain });
  }
}

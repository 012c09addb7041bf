import { isUnavailable } from '../inference/calls/resolve';
import type { Context } from '../model/declarations';
import { fullNameOf } from '../model/inspect';
import { reportError } from '../findings';
import { nodesOf } from '../typed/nodes';
import type { Code } from './code';

/** Reports a use of what is marked `@available(*, unavailable)`, outside code that is limited itself. */
export function checkAvailability({ body, context, callable }: Code): void {
  if (isLimited(context) || callable?.storage?.attributes.some(({ name }) => name === 'available')) return;
  for (const use of nodesOf(body).expressions) {
    if (!('reference' in use) || !isUnavailable(use.reference.declaration)) continue;
    const message = `'${fullNameOf(use.reference.declaration)}' is unavailable`;
    // It is chosen only for want of another overload, which might be one that we cannot see.
    reportError(body.file, use.span, 'unavailable', message, { isUncertain: true });
  }
}

function isLimited(context: Context): boolean {
  if (context.kind === 'file') return false;
  return (
    ('attributes' in context && context.attributes.some(({ name }) => name === 'available')) ||
    isLimited(context.parent)
  );
}

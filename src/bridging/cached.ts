/** A query whose answer lives as long as its subject. */
export function cached<Subject extends object, Answer>(
  compute: (subject: Subject) => Answer,
): (subject: Subject) => Answer {
  const answers = new WeakMap<Subject, Answer>();
  return (subject) => {
    if (!answers.has(subject)) answers.set(subject, compute(subject));
    return answers.get(subject) as Answer;
  };
}

declare const console: { log(line: string): void };

let unfinishedLine = '';

/** Until a host sets an output, whole lines go to the console, which is all that every engine has. */
let output = (text: string): void => {
  const lines = (unfinishedLine + text).split('\n');
  unfinishedLine = lines.pop() as string;
  for (const line of lines) console.log(line);
};

export function setOutput(write: (text: string) => void): void {
  output = write;
}

/** Writes to standard output. */
export function writeOutput(text: string): void {
  output(text);
}

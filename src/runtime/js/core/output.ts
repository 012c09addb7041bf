interface Host {
  readonly console: { log(line: string): void };
  readonly process?: { readonly stdout?: { write(text: string): unknown } };
}

let unfinishedLine = '';

/** Until a host sets an output: its standard output where it has one, and otherwise its console, line by line. */
let output = (text: string): void => {
  const host = globalThis as unknown as Host;
  if (host.process?.stdout) return void host.process.stdout.write(text);
  const lines = (unfinishedLine + text).split('\n');
  unfinishedLine = lines.pop() as string;
  for (const line of lines) host.console.log(line);
};

export function setOutput(write: (text: string) => void): void {
  output = write;
}

/** Writes to standard output. */
export function writeOutput(text: string): void {
  output(text);
}

// Runs a compiled program, in a worker whose stack is deep enough for Swift's habits of recursion.
const { writeSync } = require('node:fs');
const { isatty } = require('node:tty');
const { runInThisContext } = require('node:vm');
const { parentPort } = require('node:worker_threads');

const STANDARD_OUTPUT = 1;
const BUFFER_SIZE = isatty(STANDARD_OUTPUT) ? 0 : 1 << 16;
/** What a shell reports for a process that wrote to a closed pipe. */
const BROKEN_PIPE_STATUS = 141;

let buffered = '';

function flush() {
  let bytes = Buffer.from(buffered);
  buffered = '';
  while (bytes.length > 0) {
    try {
      bytes = bytes.subarray(writeSync(STANDARD_OUTPUT, bytes));
    } catch (error) {
      if (error.code === 'EPIPE') process.exit(BROKEN_PIPE_STATUS);
      if (error.code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

let isFlushScheduled = false;

function write(text) {
  buffered += text;
  if (buffered.length > BUFFER_SIZE) flush();
  else if (!isFlushScheduled) {
    isFlushScheduled = true;
    setImmediate(() => {
      isFlushScheduled = false;
      flush();
    });
  }
}

function fail(thrown) {
  flush();
  const { name, message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
  parentPort.postMessage({ name, message, stack });
  process.exit();
}

parentPort.once('message', ({ code, filename }) => {
  // The frames of the library stand in front of the first that is the user's.
  Error.stackTraceLimit = 100;
  process.on('uncaughtException', fail).on('exit', flush);
  try {
    const program = {};
    runInThisContext(`(function (module) {${code}\n})`, { filename })(program);
    program.exports.start(write);
  } catch (thrown) {
    fail(thrown);
  }
});

// Calls an export of the package on a thread with a deep stack. The caller is blocked, and would never learn that such
// a thread had died, so a second thread stands between them.
const { parentPort, Worker, workerData } = require('node:worker_threads');

if (workerData.hasDeepStack) {
  parentPort.postMessage(require('../dist/index.js')[workerData.name](...workerData.args));
} else {
  const { options, port, isDone } = workerData;
  const reply = (message) => {
    port.postMessage(message);
    Atomics.store(isDone, 0, 1);
    Atomics.notify(isDone, 0);
  };
  try {
    new Worker(__filename, options)
      .on('message', (result) => reply({ result }))
      .on('error', (error) => reply({ error }));
  } catch (error) {
    reply({ error });
  }
}

// Preloaded into the command. At its third call of the `fs` function AT, it gets the signal or the error WITH.
const fs = require('node:fs');

const { AT, WITH } = process.env;
const original = fs[AT];
let calls = 0;

fs[AT] = (...args) => {
  calls += 1;
  if (calls === 3 && WITH.startsWith('SIG')) process.kill(process.pid, WITH);
  else if (calls === 3) throw new Error(WITH);
  return original(...args);
};

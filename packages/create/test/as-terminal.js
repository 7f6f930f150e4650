// Preloaded into the command, so that it asks its questions through pipes.
Object.assign(process.stdin, { isTTY: true, setRawMode: () => process.stdin });
Object.assign(process.stdout, { isTTY: true, columns: 200, rows: 40 });

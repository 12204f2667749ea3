#!/usr/bin/env node
import module from 'node:module';

// From Node 22, this spares compiling the libraries at every start.
module.enableCompileCache?.();
const { main } = await import('../dist/bundle/main.js');

// A reader that stops early, such as `head`, is no fault.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await main(process.argv.slice(2), process);

#!/usr/bin/env node
import nodeModule from 'node:module';

// From Node 22 this spares each start most of its compiling.
nodeModule.enableCompileCache?.();
const { main } = await import('../dist/cli.js');
await main();

/** The language server: findings and fixes in an editor. It writes no file; the editor applies each edit. */
export { startServer } from './server.ts';

/** The commands and their flags. */

export { main } from './main.ts';

import { defineTransform, unsafe } from '#editing';
import { staticClosure } from '../../rules/pest/static-closure.ts';

export const dropStatic = defineTransform(staticClosure, {
  explanation: `Removes \`static\`. It is unsafe only because the outcome changes: a test that
      could not run now runs, and may fail.`,
  fix: (modifier, { edit }) => unsafe('a test that could not run now does', edit.remove(modifier)),
});

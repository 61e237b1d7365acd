import { defineTransform, unsafe } from '#editing';
import { staticClosure } from '../../rules/pest/static-closure.ts';

export const dropStatic = defineTransform(staticClosure, {
  explanation:
    'Drops `static`. It is unsafe only in that the outcome changes: a test that could not run now does.',
  fix: (modifier, { edit }) => unsafe('a test that could not run now does', edit.remove(modifier)),
});

/** The shapes of a rule's options: `{ limit: option.optional(option.number(), 60) }`. */
export {
  array,
  boolean,
  check,
  description,
  type InferOutput,
  integer,
  minValue,
  nullable,
  number,
  optional,
  picklist,
  pipe,
  record,
  strictObject,
  string,
  union,
} from 'valibot';

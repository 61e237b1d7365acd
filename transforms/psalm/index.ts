import type { PackContents } from '#pack';
import { deprecated } from '../../rules/psalm/deprecated.ts';
import { immutableHierarchy } from '../../rules/psalm/immutable-hierarchy.ts';
import { impure } from '../../rules/psalm/impure.ts';
import { impureCallable } from '../../rules/psalm/impure-callable.ts';
import { inconsistentConstructor } from '../../rules/psalm/inconsistent-constructor.ts';
import { inconsistentTemplates } from '../../rules/psalm/inconsistent-templates.ts';
import { internal } from '../../rules/psalm/internal.ts';
import { internalWithoutNamespace } from '../../rules/psalm/internal-without-namespace.ts';
import { magicProperty } from '../../rules/psalm/magic-property.ts';
import { paramOut } from '../../rules/psalm/param-out.ts';
import { readonly } from '../../rules/psalm/readonly.ts';
import { trace } from '../../rules/psalm/trace.ts';
import { unmetRequirement } from '../../rules/psalm/unmet-requirement.ts';
import { makePositional } from './make-positional.ts';

export const rules: PackContents['rules'] = [
  internal,
  internalWithoutNamespace,
  readonly,
  impure,
  impureCallable,
  immutableHierarchy,
  unmetRequirement,
  magicProperty,
  inconsistentConstructor,
  inconsistentTemplates,
  makePositional,
  paramOut,
  deprecated,
  trace,
];

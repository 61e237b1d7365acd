/** What a plug-in may export. Nothing has checked its types, so its shape is checked here. */
import * as v from 'valibot';
import { packOf, type Rule } from '#analysis';
import type { Transform } from '#editing';
import { entriesOf, type PackDefinition } from '#pack';
import { isRecord, UsageError, validate } from '#project';

/** A pack's name, or the part of a rule's id after it. */
const NAME = /^[a-z][a-z0-9]*(?:-[a-z0-9]+)*$/;

const ruleShape = v.object({
  id: v.pipe(v.string(), v.check(isRuleId, 'must be like "my-pack/my-rule", in lower case')),
  summary: v.string(),
  explanation: v.string(),
  check: v.optional(v.function()),
  checkProject: v.optional(v.function()),
});

const transformShape = v.object({ explanation: v.string(), fix: v.function() });

const packShape = v.object({
  name: v.pipe(v.string(), v.regex(NAME, 'must be like "my-pack", in lower case')),
  summary: v.string(),
  rules: v.array(v.unknown()),
  onByDefault: v.optional(v.union([v.boolean(), v.function()])),
  settings: v.optional(v.object({ kind: v.literal('schema') })),
  extensions: v.optional(v.array(v.string())),
  foreignCode: v.optional(v.function()),
  typeProviders: v.optional(v.array(v.object({}))),
  usageProviders: v.optional(v.array(v.object({}))),
});

/** The pack of a project's own rule whose id names none. */
export const DEFAULT_PACK = 'local';

type Exported = PackDefinition | Rule | Transform;

export function isRuleId(id: string): boolean {
  const parts = id.split('/');
  return parts.length === 2 && parts.every((part) => NAME.test(part));
}

export function isPack(value: unknown): value is PackDefinition {
  return isRecord(value) && ('rules' in value || 'name' in value);
}

/** `value` is a default export: a pack, a rule, a transform, or a list of those. */
export function checkExport(plugin: string, value: unknown): Exported[] {
  // CommonJS that was compiled from a module keeps its default export one level down.
  if (isRecord(value) && 'default' in value) return checkExport(plugin, value.default);
  if (value === undefined) {
    throw new UsageError(
      `${plugin} has no default export. Export a rule, a transform, a pack or a list of them.`,
    );
  }
  return [value]
    .flat()
    .map((each) => (isPack(each) ? checkPack(plugin, each) : checkRule(plugin, each)));
}

function checkPack(plugin: string, pack: PackDefinition): PackDefinition {
  validate(packShape, pack, `${plugin}: in a pack`);
  for (const each of pack.rules) checkRule(plugin, each);
  const stray = entriesOf(pack).find(({ rule }) => packOf(rule.id) !== pack.name);
  if (!stray) return pack;
  throw new UsageError(`${plugin}: the id "${stray.rule.id}" must start with "${pack.name}/".`);
}

function checkRule(plugin: string, value: unknown): Rule | Transform {
  const isTransform = isRecord(value) && 'rule' in value;
  const rule = isTransform ? value.rule : value;
  if (!isRecord(rule) || !isRecord(rule.options) || rule.options.kind !== 'schema')
    throw new UsageError(`${plugin}: a rule must come from defineRule() or defineTransform().`);
  const { id, check, checkProject } = validate(ruleShape, rule, `${plugin}: in a rule`);
  if (!check && !checkProject)
    throw new UsageError(`${plugin}: ${id} has neither "check" nor "checkProject".`);
  if (isTransform) validate(transformShape, value, `${plugin}: in the transform of ${id}`);
  return value as Rule | Transform;
}

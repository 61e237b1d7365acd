/** Checks the field definitions of a block, an extension or a custom field. */
import type { JsonNode } from '#formats';
import { idOf, prefixOf } from '../project/fields.ts';
import { itemsAt, nodeAt, stringAt } from '../project/json.ts';
import { FIELD_TYPES } from '../types/field-types.ts';
import { closestNames, didYouMean } from '../typos/suggestions.ts';
import type { ReportProblem } from './json-checks.ts';

/** The field types that only arrange the editor, and have no value of their own. */
const LAYOUT_TYPES = ['group', 'tabs', 'message'];
const CHOICE_TYPES = ['select', 'radio', 'checkbox'];

type SeenIds = Map<string, { container: JsonNode; type: string }>;

interface FieldScope {
  /** The block, group, tab or repeater whose list the field is in. */
  container: JsonNode;
  /** What the groups around the field put before its id, such as `hero_`. */
  prefix: string;
  seen: SeenIds;
}

export class FieldChecks {
  constructor(
    private readonly reportProblem: ReportProblem,
    /** An override lists only what it changes, so its fields may lack a type or options. */
    private readonly isOverride = false,
  ) {}

  /** `seen` holds the ids met so far in the block. Each repeater starts afresh with its own. */
  checkAttributesOf(container: JsonNode, prefix = '', seen: SeenIds = new Map()): void {
    const list = nodeAt(container, 'attributes');
    if (list && 'value' in list) this.reportProblem(list, '"attributes" must be a list of fields.');
    for (const field of itemsAt(list)) {
      if (field.kind === 'object') this.checkField(field, { container, prefix, seen });
      else this.reportProblem(field, 'A field must be an object.');
    }
  }

  private checkField(field: JsonNode, scope: FieldScope): void {
    const { prefix, seen } = scope;
    const type = stringAt(field, 'type');
    if (type?.startsWith('custom/')) return;
    this.checkType(field, type);
    if (type && FIELD_TYPES.includes(type)) this.checkId(field, type, scope);
    if (type === 'group') this.checkAttributesOf(field, prefix + prefixOf(field), seen);
    if (type === 'repeater') this.checkAttributesOf(field);
    for (const tab of type === 'tabs' ? itemsAt(field, 'tabs') : [])
      this.checkAttributesOf(tab, prefix, seen);
  }

  private checkType(field: JsonNode, type: string | undefined): void {
    const id = idOf(field);
    const subject = id ? `The field "${id}"` : 'A field';
    const types = [...FIELD_TYPES, ...LAYOUT_TYPES];
    if (type && !types.includes(type)) {
      const hint = didYouMean(closestNames(type, types));
      const at = nodeAt(field, 'type') ?? field;
      this.reportProblem(at, `${subject} has the unknown type "${type}".${hint}`);
    }
    if (this.isOverride) return;
    if (!type) this.reportProblem(field, `${subject} has no "type".`);
    const hasChoices = nodeAt(field, 'options') ?? nodeAt(field, 'populate');
    if (type && CHOICE_TYPES.includes(type) && !hasChoices)
      this.reportProblem(field, `${subject} is a ${type} with neither "options" nor "populate".`);
  }

  private checkId(field: JsonNode, type: string, { container, prefix, seen }: FieldScope): void {
    const id = idOf(field);
    if (!id) {
      const isReference = type === 'block' && nodeAt(field, 'block');
      if (!isReference) this.reportProblem(field, `A field of type "${type}" has no "id".`);
      return;
    }
    const key = prefix + id;
    const earlier = seen.get(key);
    // The same field may be shown in several tabs or groups on purpose, if its type is the same.
    if (earlier && (earlier.container === container || earlier.type !== type))
      this.reportProblem(
        nodeAt(field, 'id') ?? field,
        `Another field already has the id "${key}".`,
      );
    seen.set(key, { container, type });
  }
}

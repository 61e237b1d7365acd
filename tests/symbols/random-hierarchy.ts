/** Small programs of classes, interfaces, enums and traits. Many are invalid; PHP sorts them out. */
import fc from 'fast-check';

type Kind = 'class' | 'abstract class' | 'interface' | 'trait' | 'enum' | 'anonymous';

interface Type {
  name: string;
  kind: Kind;
  /** For a trait, the names that it offers. */
  methods: string[];
  /** Those that it, or a trait of its own, may offer as abstract. */
  demands: string[];
}

const KINDS: Kind[] = ['class', 'abstract class', 'abstract class', 'interface', 'trait', 'trait'];
const LAST_KINDS: Kind[] = [
  'class',
  'abstract class',
  'abstract class',
  'interface',
  'enum',
  'anonymous',
];
const NAMES = ['run', 'stop', '__construct'];

/** Each method has a line of its own. */
export function randomHierarchies(seed: number, count: number): string[] {
  const rolls = fc.noBias(fc.infiniteStream(fc.nat(9999)));
  return fc.sample(rolls, { seed, numRuns: count }).map((stream) => new Hierarchy(stream).write());
}

class Hierarchy {
  private readonly types: Type[] = [];

  constructor(private readonly rolls: Iterator<number>) {}

  write(): string {
    const kinds = Array.from({ length: 2 + this.roll(4) }, () => this.pick(KINDS));
    return [...kinds, this.pick(LAST_KINDS)].map((kind) => this.declare(kind)).join('\n');
  }

  private declare(kind: Kind): string {
    const name = `T${this.types.length}`;
    const traits = kind === 'interface' ? [] : this.some(this.earlier('trait'));
    const names = this.some(kind === 'enum' ? NAMES.slice(0, -1) : NAMES);
    const use = this.traitUse(traits);
    const lines = names.map((each) => this.method(each, kind));
    const body = [use, ...lines].join('\n');
    const above = this.supertypes(kind);
    const demanded = traits.flatMap(({ demands }) => demands);
    this.types.push({
      name,
      kind,
      methods: [...names, ...traits.flatMap(({ methods }) => methods)],
      demands: [
        ...names.filter((_, index) => lines[index]?.startsWith('abstract')),
        ...(demanded.length > 0 && use.includes(' as ') ? NAMES : demanded),
      ],
    });
    return kind === 'anonymous'
      ? `function make() { return new class ${above} {\n${body}\n}; } make();`
      : `${kind} ${name} ${above} {\n${body}\n}`;
  }

  private supertypes(kind: Kind): string {
    if (kind === 'trait') return '';
    const interfaces = this.some(this.earlier('interface')).map(({ name }) => name);
    const keyword = kind === 'interface' ? 'extends' : 'implements';
    const listed = interfaces.length > 0 ? `${keyword} ${interfaces.join(', ')}` : '';
    const parent = this.earlier('class', 'abstract class').at(-1);
    const canExtend = parent && kind !== 'interface' && kind !== 'enum' && this.roll(5) > 0;
    return canExtend ? `extends ${parent.name} ${listed}` : listed;
  }

  private traitUse(traits: Type[]): string {
    if (traits.length === 0) return '';
    const rules = NAMES.flatMap((method) => {
      const offering = traits.filter(({ methods }) => methods.includes(method));
      return offering.length > 0 ? this.adaptations(method, offering) : [];
    });
    return `use ${traits.map(({ name }) => name).join(', ')} { ${rules.join(' ')} }`;
  }

  private adaptations(method: string, offering: Type[]): string[] {
    const winner = this.pick(offering);
    const losers = offering.filter((trait) => trait !== winner).map(({ name }) => name);
    const rules: string[] = [];
    // PHP 8.5 counts an abstract method that lost an `insteadof` and 8.3 does not, so one PHP cannot
    // judge that case. A fixture holds it.
    const losesDemand = offering.some(
      (trait) => trait !== winner && trait.demands.includes(method),
    );
    if (losers.length > 0 && !losesDemand && this.roll(3) > 0)
      rules.push(`${winner.name}::${method} insteadof ${losers.join(', ')};`);
    const change = this.pick(['private', 'protected', 'public', 'private stop', ...NAMES]);
    if (this.roll(3) === 0) rules.push(`${this.pick(offering).name}::${method} as ${change};`);
    return rules;
  }

  private method(name: string, kind: Kind): string {
    const spelt = this.roll(6) === 0 ? name.toUpperCase() : name;
    if (kind === 'interface') return `function ${spelt}();`;
    const visibility = this.pick(['public', 'public', 'public', 'protected', 'private']);
    const canBeAbstract =
      kind === 'trait' || (kind === 'abstract class' && visibility !== 'private');
    return canBeAbstract && this.roll(5) < 2
      ? `abstract ${visibility} function ${spelt}();`
      : `${visibility} function ${spelt}() {}`;
  }

  private earlier(...kinds: Kind[]): Type[] {
    return this.types.filter(({ kind }) => kinds.includes(kind));
  }

  private some<Item>(items: Item[]): Item[] {
    return items.filter(() => this.roll(2) === 0);
  }

  private pick<Item>(items: Item[]): Item {
    return items[this.roll(items.length)] as Item;
  }

  private roll(sides: number): number {
    return this.rolls.next().value % sides;
  }
}

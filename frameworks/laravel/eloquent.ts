import {
  attributesAmong,
  calledNameOf,
  defineUsageProvider,
  isA,
  stringsIn,
  textsIn,
  type Usage,
  usagesNamedBy,
} from '#graph';
import { shortName } from '#syntax';

const MODEL_CLASS = 'Illuminate\\Database\\Eloquent\\Model';
const MODEL = [MODEL_CLASS];
const RELATION_CALL = /^(?:with|load|has$|doesntHave|(?:or)?where(?:Has|DoesntHave|Relation))/i;
const OBSERVER_METHODS = [
  '__construct',
  ...['creat', 'updat', 'sav', 'delet', 'restor', 'forceDelet'].flatMap((verb) => [
    `${verb}ing`,
    `${verb}ed`,
  ]),
  ...['retrieved', 'replicating', 'trashed'],
];

export const eloquent = defineUsageProvider({
  name: 'eloquent',
  packages: ['laravel/framework', 'illuminate/database'],
  members: [
    {
      class: MODEL,
      name: ['scope*', 'get*Attribute', 'set*Attribute', 'newFactory', 'prun*'],
      visibility: 'protected',
    },
    {
      class: MODEL,
      returns: ['Illuminate\\Database\\Eloquent\\Relations\\*', '*\\Casts\\Attribute'],
    },
    { class: MODEL, kind: 'constant', name: ['*_AT'] },
    { attribute: ['Illuminate\\Database\\Eloquent\\Attributes\\*'] },
    { class: ['Illuminate\\Database\\Seeder'], name: ['run'] },
    { class: ['Illuminate\\Database\\Migrations\\Migration'], name: ['up', 'down'] },
  ],
  calls: [{ name: ['observe'], uses: [{ name: OBSERVER_METHODS }] }],
  usesOfClass(info, { symbols }) {
    if (!isA(symbols, info.name, MODEL)) return [];
    const hooks = info.allTraits.flatMap(({ name }) => [
      `boot${shortName(name)}`,
      `initialize${shortName(name)}`,
    ]);
    const observers = attributesAmong(symbols, info.summary, ['*\\ObservedBy'])
      .flatMap((attribute) => attribute.arguments)
      .flatMap(({ value }) => textsIn(symbols, value));
    return [
      ...hooks.map((name): Usage => ({ kind: 'method', class: info.name, name })),
      ...observers.flatMap((observer) =>
        OBSERVER_METHODS.map((name): Usage => ({ kind: 'method', class: observer, name })),
      ),
    ];
  },
  usesAt(node, { symbols }, targets) {
    // `$post->comments` calls `comments()`, and so does `with('comments')`, whatever it returns.
    if (node.kind === 'propertyFetch') {
      return targets
        .filter(({ name, receiver }) => name && (!receiver || isA(symbols, receiver, MODEL)))
        .map(({ name, receiver }) => ({ kind: 'method', class: receiver ?? MODEL_CLASS, name }));
    }
    if (node.kind !== 'methodCall' && node.kind !== 'staticCall') return undefined;
    return RELATION_CALL.test(calledNameOf(node) ?? '')
      ? usagesNamedBy(symbols, stringsIn(node.arguments), MODEL_CLASS)
      : undefined;
  },
});

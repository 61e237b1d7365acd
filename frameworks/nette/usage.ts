import { classesInNativeType, defineUsageProvider, usagesMatching } from '#graph';
import { tagsOf } from '#types';

const COMPONENT = ['Nette\\Application\\UI\\*', 'Nette\\ComponentModel\\*'];

export const nette = defineUsageProvider({
  name: 'nette',
  packages: [
    'nette/application',
    'nette/di',
    'nette/utils',
    'nette/component-model',
    'latte/latte',
  ],
  configuration: /\.neon$/,
  templates: /\.latte$/,
  calls: [
    {
      name: ['setType', 'setFactory', 'setCreator', 'setImplement'],
      class: ['Nette\\DI\\*'],
      uses: [{ name: ['__construct', 'create', 'inject*'] }],
    },
  ],
  members: [
    { class: COMPONENT, name: ['__construct', 'handle*', 'render*', 'action*', 'inject*'] },
    { class: COMPONENT, name: ['createComponent*'] },
    { kind: 'property', attribute: ['Nette\\*\\Inject', 'Nette\\Application\\Attributes\\*'] },
    { kind: 'property', tag: ['inject', 'persistent'] },
  ],
  usesOfClass(info, { symbols, project }) {
    // The container writes the class behind an interface that has only `create()`.
    const factory = info.isInterface && project.uses('nette/di') && info.methods.own('create');
    const made = factory ? classesInNativeType(factory.summary.returnType) : [];
    const properties = info.lineage.has('nette\\smartobject') ? tagsOf(info.summary) : [];
    const accessors = properties.flatMap(({ name, value }) =>
      name.startsWith('property') && value?.kind === 'variable' && value.variable
        ? ['get', 'is', 'set'].map((prefix) => prefix + value.variable?.name)
        : [],
    );
    return [
      ...made.map((name) => ({ kind: 'method' as const, class: name, name: '__construct' })),
      ...(accessors.length > 0 ? usagesMatching(symbols, info, [{ name: accessors }]) : []),
    ];
  },
});

import { defineUsageProvider } from '#graph';

const MAPPING = ['Doctrine\\ORM\\Mapping\\*', 'Doctrine\\ODM\\*'];
const ANNOTATIONS = ['ORM\\*', 'ODM\\*', 'Column', 'Id', 'OneTo*', 'ManyTo*', 'Embedded'];
const LISTENERS = ['Doctrine\\Bundle\\*\\As*Listener'];

const EVENTS = [
  ...['Persist', 'Update', 'Remove', 'Flush'].flatMap((step) => [`pre${step}`, `post${step}`]),
  'postLoad',
  'onFlush',
  'onClear',
  'loadClassMetadata',
  'onClassMetadataNotFound',
  'postGenerateSchema',
  'postGenerateSchemaTable',
];

export const doctrine = defineUsageProvider({
  name: 'doctrine',
  packages: [
    'doctrine/orm',
    'doctrine/mongodb-odm',
    'doctrine/event-manager',
    'doctrine/doctrine-bundle',
  ],
  configuration: /\.(?:orm|dcm|mongodb)\.(?:xml|ya?ml)$/,
  members: [
    { kind: 'property', attribute: MAPPING },
    { kind: 'property', tag: ANNOTATIONS },
    { attribute: [...MAPPING, ...LISTENERS] },
    { tag: ['ORM\\*', 'ODM\\*', ...EVENTS] },
    { name: [...EVENTS, 'loadMetadata'], visibility: 'public' },
    { classAttribute: LISTENERS, name: ['__construct'] },
    { class: ['Doctrine\\*Repository'], name: ['__construct'] },
  ],
  names: [
    { attributes: [...LISTENERS, '*\\AutoconfigureTag'], methods: ['getSubscribedEvents'] },
    { attributes: ['*\\UniqueEntity'], isOnAnyClass: true },
  ],
});

import {
  attributesAmong,
  defineUsageProvider,
  type FileUsageContext,
  type MemberPattern,
  membersMatching,
  type Usage,
  usesThrough,
} from '#graph';
import { type ClassInfo, type MethodInfo, nameOfValue } from '#symbols';
import { objectOf, signatureOfMethod, UNKNOWN } from '#types';

const component = (name: string) => `Symfony\\Component\\${name}`;
const container = (name: string) => component(`DependencyInjection\\Attribute\\${name}`);

const LISTENERS = [
  'EventDispatcher\\Attribute\\AsEventListener',
  'Messenger\\Attribute\\AsMessageHandler',
  'Scheduler\\Attribute\\As*',
  'Workflow\\Attribute\\As*Listener',
].map(component);

const ENDPOINTS = [
  'Console\\Attribute\\AsCommand',
  'HttpKernel\\Attribute\\AsController',
  'Routing\\A*\\Route',
].map(component);

const HANDLERS = [...LISTENERS, ...ENDPOINTS];
const CALLBACK = component('Validator\\Constraints\\Callback');
const REQUIRED = 'Symfony\\Contracts\\Service\\Attribute\\Required';
const COMPONENTS = ['Symfony\\UX\\*\\AsTwigComponent', 'Symfony\\UX\\*\\AsLiveComponent'];
const PAYLOADS = ['MapRequestPayload', 'MapQueryString'].map((name) =>
  component(`HttpKernel\\Attribute\\${name}`),
);

const SETTERS: MemberPattern[] = [
  { name: ['__construct', 'set*', 'add*', 'remove*'], visibility: 'public' },
  { kind: 'property', visibility: 'public', access: 'write' },
];
const GETTERS: MemberPattern[] = [
  { name: ['get*', 'is*', 'has*', 'can*'], visibility: 'public' },
  { kind: 'property', visibility: 'public', access: 'read' },
];

export const symfony = defineUsageProvider({
  name: 'symfony',
  packages: [
    'symfony/symfony',
    'symfony/framework-bundle',
    'symfony/dependency-injection',
    'symfony/console',
    'symfony/event-dispatcher',
    'symfony/form',
    'symfony/http-kernel',
    'symfony/messenger',
    'symfony/routing',
    'symfony/serializer',
    'symfony/validator',
  ],
  configuration: /(?:^|\/)config\/.*\.(?:ya?ml|xml)$|(?:services|routing)[^/]*\.(?:ya?ml|xml)$/,
  members: [
    { attribute: [...HANDLERS, CALLBACK, REQUIRED, component('Console\\Attribute\\Interact')] },
    {
      attribute: [
        'Symfony\\UX\\*',
        component('Serializer\\A*'),
        component('Validator\\Constraints\\*'),
      ],
    },
    { tag: ['Route', 'required', 'Assert\\*'] },
    { classAttribute: HANDLERS, name: ['__construct', '__invoke'] },
    {
      class: [component('HttpKernel\\Bundle\\Bundle'), component('Console\\Command\\Command')],
      name: ['__construct', '__invoke'],
    },
    { name: ['onKernel*', 'onConsole*', 'loadValidatorMetadata'], visibility: 'public' },
    { name: ['getDefault*Name', 'getDefault*Priority'], visibility: 'public' },
    { class: ['*\\MicroKernelTrait'], name: ['configureContainer', 'configureRoutes'] },
    { kind: 'property', attribute: [REQUIRED], access: 'write' },
    { kind: 'property', attribute: ['Console\\Attribute\\*', 'Serializer\\A*'].map(component) },
    { kind: 'property', attribute: [component('Validator\\Constraints\\*')], access: 'read' },
    { kind: 'property', attribute: ['Symfony\\UX\\*'] },
    { classAttribute: COMPONENTS, visibility: 'public' },
    { classAttribute: COMPONENTS, kind: 'property', visibility: 'public' },
  ],
  names: [
    {
      attributes: [
        ...LISTENERS,
        CALLBACK,
        container('Autoconfigure*'),
        container('AutowireCallable'),
        'Symfony\\UX\\*',
      ],
    },
    { methods: ['getSubscribedEvents', 'getHandledMessages'] },
    {
      attributes: [
        ...['*Iterator', '*Locator', 'AutowireMethodOf'].map(container),
        '*\\UniqueEntity',
      ],
      calls: ['addMethodCall', 'call', 'factory', 'setFactory', 'tag', 'addTag'],
      isOnAnyClass: true,
    },
  ],
  calls: [
    {
      class: [component('Form\\*'), component('OptionsResolver\\*'), '*\\AbstractController'],
      name: ['setDefault', 'setDefaults', 'create', 'createForm*', 'createNamed*', 'createBuilder'],
      uses: [...SETTERS, ...GETTERS],
    },
    { class: [component('Serializer\\*')], name: ['deserialize', 'denormalize'], uses: SETTERS },
    {
      class: [component('Serializer\\*'), '*\\AbstractController'],
      name: ['serialize', 'normalize', 'json'],
      uses: GETTERS,
    },
  ],
  usesOfClass: (info, context) => [
    ...info.methods.allOwn.flatMap((method) => usagesOfPayloads(method, context)),
    ...usagesOfListener(info, context),
  ],
});

/** Without the compiled container to say which classes are services, any could be one. */
export const symfonyAutowiring = defineUsageProvider({
  name: 'symfony-autowiring',
  packages: ['symfony/symfony', 'symfony/framework-bundle', 'symfony/dependency-injection'],
  members: [{ name: ['__construct'], visibility: 'public' }],
});

/** A class is created so that its listeners can be called. */
function usagesOfListener(info: ClassInfo, { symbols }: FileUsageContext): Usage[] {
  const listens = membersMatching(symbols, info, { attribute: HANDLERS }).length > 0;
  return listens ? [{ kind: 'method', class: info.name, name: '__construct' }] : [];
}

function usagesOfPayloads(method: MethodInfo, { types, symbols }: FileUsageContext): Usage[] {
  return method.summary.parameters.flatMap((parameter, position) =>
    attributesAmong(symbols, parameter, PAYLOADS).flatMap((attribute) => {
      const declared = signatureOfMethod(types.system, method).parameters[position]?.type;
      const named = attribute.arguments.flatMap(({ value }) => nameOfValue(value) ?? []);
      return [declared ?? UNKNOWN, ...named.map((name) => objectOf(name))].flatMap((type) =>
        usesThrough(symbols, type, { patterns: SETTERS, follows: 'inputs' }),
      );
    }),
  );
}

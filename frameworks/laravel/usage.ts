import { defineUsageProvider, type MemberPattern } from '#graph';

const FRAMEWORK = ['laravel/framework', 'laravel/lumen-framework', 'illuminate/support'];
const CLASS_AT_METHOD = /^\\?([A-Z][\w\\]*)@(\w+)$/;
const API_ACTIONS = ['index', 'store', 'show', 'update', 'destroy'];

const QUEUED = [
  ...['handle', 'failed', 'middleware', 'backoff', 'tries', 'retryUntil', 'tags', 'displayName'],
  ...['unique*', 'via*', 'withDelay', 'shouldQueue', 'deduplicationId', 'messageGroup'],
];
const QUEUE_SETTINGS = [
  ...['connection', 'queue', 'delay', 'tries', 'timeout', 'backoff', 'maxExceptions', 'unique*'],
  ...['retryUntil', 'failOnTimeout', 'deleteWhenMissingModels', 'afterCommit', 'shouldBeEncrypted'],
];

function methodsOfSubclasses(classes: string[], name: string[]): MemberPattern {
  return { class: classes.map((each) => `Illuminate\\${each}`), name, visibility: 'protected' };
}

export const laravel = defineUsageProvider({
  name: 'laravel',
  packages: FRAMEWORK,
  members: [
    // The container builds any class that is asked for.
    { name: ['__construct'], visibility: 'public' },
    // Listeners are discovered, and middleware is known, by the first parameter.
    { name: ['handle*', 'terminate'], firstParameter: ['*'], visibility: 'public' },
    // Abilities are named in strings, routes and templates.
    { class: ['*Policy'], visibility: 'public' },
    { class: ['Throwable'], name: ['report', 'render', 'context'], visibility: 'public' },
    { class: ['Livewire\\Component', 'Illuminate\\View\\Component'], visibility: 'public' },
    {
      class: ['Livewire\\Component', 'Illuminate\\View\\Component'],
      kind: 'property',
      visibility: 'public',
    },
    {
      class: ['Illuminate\\*\\ShouldQueue', 'Illuminate\\*\\Dispatchable'],
      kind: 'property',
      name: QUEUE_SETTINGS,
    },
    {
      class: ['Illuminate\\Mail\\Mailable', 'Illuminate\\*\\ShouldBroadcast'],
      kind: 'property',
      visibility: 'public',
      access: 'read',
    },
    {
      class: ['Illuminate\\Support\\ServiceProvider'],
      kind: 'property',
      name: ['bindings', 'singletons'],
    },
    methodsOfSubclasses(['*\\ShouldQueue', '*\\Dispatchable'], QUEUED),
    methodsOfSubclasses(['Console\\Command'], ['handle', 'isolat*']),
    methodsOfSubclasses(['Support\\ServiceProvider'], ['boot', 'map']),
    methodsOfSubclasses(
      ['Notifications\\Notification'],
      ['via*', 'to*', 'shouldSend', 'afterSending', '*Type', 'broadcast*'],
    ),
    methodsOfSubclasses(
      ['Notifications\\RoutesNotifications'],
      ['routeNotificationFor*', 'receivesBroadcast*'],
    ),
    methodsOfSubclasses(
      ['Foundation\\Http\\FormRequest'],
      ['authorize', 'rules', 'after', 'withValidator', 'validator'],
    ),
    methodsOfSubclasses(
      ['Mail\\Mailable'],
      ['build', 'content', 'envelope', 'attachments', 'headers'],
    ),
    methodsOfSubclasses(['*\\ShouldBroadcast'], ['broadcast*']),
    methodsOfSubclasses(['Http\\Resources\\Json\\JsonResource'], ['paginationInformation']),
    methodsOfSubclasses(['Foundation\\Testing\\TestCase'], ['setUp*', 'tearDown*']),
  ],
  calls: [
    {
      name: ['resource', 'resources', 'singleton', 'singletons'],
      class: ['*Route', '*Router', '*\\Routing\\*'],
      uses: [{ name: [...API_ACTIONS, 'create', 'edit'] }],
    },
    { name: ['apiResource*', 'apiSingleton*'], uses: [{ name: API_ACTIONS }] },
    { name: ['controller', 'policy', 'mixin'], uses: [{ visibility: 'protected' }] },
    { name: ['listen', 'job', 'dispatch*', 'through', 'pipe'], uses: [{ name: ['handle'] }] },
    { name: ['subscribe'], uses: [{ name: ['subscribe'] }] },
    { name: ['channel'], uses: [{ name: ['join'] }] },
  ],
  names: [{ methods: ['subscribe'] }],
  usesAt(node, { symbols }) {
    const [, owner, name] = (node.kind === 'string' && CLASS_AT_METHOD.exec(node.value)) || [];
    if (!owner || !name) return undefined;
    // A route group can put a namespace before the class.
    return [{ kind: 'method', class: symbols.findClass(owner)?.name ?? null, name }];
  },
});

export const blade = defineUsageProvider({
  name: 'blade',
  packages: ['laravel/framework', 'illuminate/view'],
  templates: /\.blade\.php$/,
  calls: [
    { name: ['view', 'markdown'], uses: 'template' },
    {
      class: ['*View', 'Illuminate\\*View\\*'],
      name: ['make', 'first', 'with', 'share'],
      uses: 'template',
    },
    { name: ['composer'], uses: [{ name: ['compose'] }] },
    { name: ['creator'], uses: [{ name: ['create'] }] },
  ],
});

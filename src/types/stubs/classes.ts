/**
 * Generic docblocks for PHP's own classes, such as `ArrayObject<TKey, TValue>`. Their native
 * signatures have no generics.
 */
import type { Stubs } from '../provider.ts';

const PAIR = ['@template TKey', '@template TValue'];
const SINGLE = ['@template TValue'];
const VALUE = ['@return TValue'];

const pair = (relation: string) => [...PAIR, `${relation}<TKey, TValue>`];
const wrapper = (name: string, parent: string): Stubs => ({
  [name]: pair(`@extends ${parent}`),
  [`${name}::__construct`]: ['@param Traversable<TKey, TValue> $iterator'],
});

export const CLASS_STUBS: Stubs = {
  Traversable: PAIR,
  Iterator: pair('@extends Traversable'),
  'Iterator::current': VALUE,
  'Iterator::key': ['@return TKey'],
  IteratorAggregate: pair('@extends Traversable'),
  'IteratorAggregate::getIterator': ['@return Traversable<TKey, TValue>'],
  OuterIterator: pair('@extends Iterator'),
  RecursiveIterator: pair('@extends Iterator'),
  SeekableIterator: pair('@extends Iterator'),
  ArrayAccess: PAIR,
  'ArrayAccess::offsetGet': ['@return TValue|null'],
  Generator: [
    ...PAIR,
    '@template TSend',
    '@template TReturn',
    '@implements Iterator<TKey, TValue>',
  ],
  'Generator::current': VALUE,
  'Generator::key': ['@return TKey'],
  'Generator::send': VALUE,
  'Generator::getReturn': ['@return TReturn'],
  ArrayObject: [...pair('@implements IteratorAggregate'), '@implements ArrayAccess<TKey, TValue>'],
  'ArrayObject::__construct': ['@param array<TKey, TValue>|object $array'],
  'ArrayObject::offsetGet': VALUE,
  'ArrayObject::getArrayCopy': ['@return array<TKey, TValue>'],
  'ArrayObject::getIterator': ['@return ArrayIterator<TKey, TValue>'],
  ArrayIterator: [...pair('@implements Iterator'), '@implements ArrayAccess<TKey, TValue>'],
  'ArrayIterator::__construct': ['@param array<TKey, TValue>|object $array'],
  'ArrayIterator::current': VALUE,
  'ArrayIterator::offsetGet': VALUE,
  'ArrayIterator::getArrayCopy': ['@return array<TKey, TValue>'],
  IteratorIterator: pair('@implements OuterIterator'),
  'IteratorIterator::__construct': ['@param Traversable<TKey, TValue> $iterator'],
  'IteratorIterator::current': VALUE,
  ...wrapper('FilterIterator', 'IteratorIterator'),
  ...wrapper('CallbackFilterIterator', 'FilterIterator'),
  ...wrapper('LimitIterator', 'IteratorIterator'),
  ...wrapper('CachingIterator', 'IteratorIterator'),
  RecursiveIteratorIterator: pair('@implements OuterIterator'),
  'RecursiveIteratorIterator::__construct': ['@param Traversable<TKey, TValue> $iterator'],
  DirectoryIterator: ['@implements SeekableIterator<int, DirectoryIterator>'],
  'DirectoryIterator::current': ['@return DirectoryIterator'],
  FilesystemIterator: ['@implements Traversable<string, SplFileInfo|string>'],
  'FilesystemIterator::current': ['@return SplFileInfo|string'],
  SplDoublyLinkedList: [
    ...SINGLE,
    '@implements Iterator<int, TValue>',
    '@implements ArrayAccess<int, TValue>',
  ],
  ...returning('SplDoublyLinkedList', 'pop shift top bottom current offsetGet'),
  SplQueue: [...SINGLE, '@extends SplDoublyLinkedList<TValue>'],
  'SplQueue::dequeue': VALUE,
  SplStack: [...SINGLE, '@extends SplDoublyLinkedList<TValue>'],
  SplHeap: [...SINGLE, '@implements Iterator<int, TValue>'],
  ...returning('SplHeap', 'extract top current'),
  SplMinHeap: [...SINGLE, '@extends SplHeap<TValue>'],
  SplMaxHeap: [...SINGLE, '@extends SplHeap<TValue>'],
  SplPriorityQueue: ['@template TPriority', ...SINGLE, '@implements Iterator<int, TValue>'],
  ...returning('SplPriorityQueue', 'extract top current'),
  SplFixedArray: [
    ...SINGLE,
    '@implements IteratorAggregate<int, TValue>',
    '@implements ArrayAccess<int, TValue>',
  ],
  'SplFixedArray::toArray': ['@return list<TValue>'],
  SplObjectStorage: [
    '@template TObject of object',
    '@template TData',
    '@implements Iterator<int, TObject>',
    '@implements ArrayAccess<TObject, TData>',
  ],
  'SplObjectStorage::getInfo': ['@return TData'],
  WeakMap: [...pair('@implements IteratorAggregate'), '@implements ArrayAccess<TKey, TValue>'],
  'WeakMap::offsetGet': VALUE,
  WeakReference: ['@template T of object'],
  'WeakReference::create': [
    '@template U of object',
    '@param U $object',
    '@return WeakReference<U>',
  ],
  'WeakReference::get': ['@return T|null'],
  DatePeriod: ['@implements IteratorAggregate<int, DateTimeInterface>'],
  DOMNodeList: ['@template TNode = DOMNode', '@implements IteratorAggregate<int, TNode>'],
  'DOMNodeList::item': ['@return TNode|null'],
  'UnitEnum::cases': ['@return list<static>'],
  ReflectionClass: ['@template T of object'],
  'ReflectionClass::__construct': ['@param T|class-string<T> $objectOrClass'],
  'ReflectionClass::getName': ['@return class-string<T>'],
  ...returning('ReflectionClass', 'newInstance newInstanceArgs newInstanceWithoutConstructor', 'T'),
  'ReflectionClass::getMethods': ['@return list<ReflectionMethod>'],
  'ReflectionClass::getProperties': ['@return list<ReflectionProperty>'],
  'ReflectionClass::getReflectionConstants': ['@return list<ReflectionClassConstant>'],
  ...returning('ReflectionClass', 'getInterfaces getTraits', 'array<string, ReflectionClass>'),
  'ReflectionEnum::getCases': ['@return list<ReflectionEnumUnitCase>'],
  'ReflectionFunctionAbstract::getParameters': ['@return list<ReflectionParameter>'],
  'ReflectionUnionType::getTypes': ['@return list<ReflectionNamedType|ReflectionIntersectionType>'],
  'ReflectionIntersectionType::getTypes': ['@return list<ReflectionType>'],
  ReflectionAttribute: ['@template T of object'],
  'ReflectionAttribute::newInstance': ['@return T'],
  ...attributeGetters('Class', 'FunctionAbstract', 'Property', 'Parameter', 'ClassConstant'),
  ...returning(
    'DateTime',
    'modify add sub setTime setDate setISODate setTimezone setTimestamp',
    'static',
  ),
  ...returning(
    'DateTimeImmutable',
    'modify add sub setTime setDate setISODate setTimezone setTimestamp',
    'static',
  ),
};

function returning(className: string, methods: string, type = 'TValue'): Stubs {
  return Object.fromEntries(
    methods.split(' ').map((method) => [`${className}::${method}`, [`@return ${type}`]]),
  );
}

function attributeGetters(...kinds: string[]): Stubs {
  const tags = [
    '@template A of object',
    '@param class-string<A>|null $name',
    '@return list<ReflectionAttribute<A>>',
  ];
  return Object.fromEntries(kinds.map((kind) => [`Reflection${kind}::getAttributes`, tags]));
}

<?php
// Prints PHP's own symbols as JSON: [kind, name, lines of a stub] for each.

// With --other-version, the stubs stand in for another version of PHP, whose return types can differ.
define('IS_EXACT', !in_array('--other-version', $argv ?? []));

function spellType(?ReflectionType $type): string
{
    $qualify = fn (array $match) => class_exists($match[0], false) || interface_exists($match[0], false)
        ? '\\' . $match[0]
        : $match[0];

    return preg_replace_callback('/[\w\\\\]+/', $qualify, (string) $type);
}

/** Only the type of a value is kept: the value itself can differ between machines. */
function placeholder(mixed $value): string
{
    return is_scalar($value) ? '(' . get_debug_type($value) . ') _' : '_';
}

function signature(ReflectionFunctionAbstract $function): string
{
    $parameters = array_map(
        fn (ReflectionParameter $parameter) => ltrim(spellType($parameter->getType()) . ' ')
            . ($parameter->isPassedByReference() ? '&' : '')
            . ($parameter->isVariadic() ? '...' : '')
            . '$' . $parameter->name
            . ($parameter->isOptional() && !$parameter->isVariadic() ? ' = _' : ''),
        $function->getParameters(),
    );
    $returns = IS_EXACT && $function->hasReturnType() ? ': ' . spellType($function->getReturnType()) : '';

    return "function {$function->getShortName()}(" . implode(', ', $parameters) . ")$returns";
}

/** A subclass may ignore a tentative return type, so it is only a claim. */
function docOf(ReflectionFunctionAbstract $function): string
{
    $tentative = PHP_VERSION_ID >= 80100 ? $function->getTentativeReturnType() : null;
    $tentative ??= IS_EXACT ? null : $function->getReturnType();
    $tags = array_filter([
        $tentative ? '@return ' . spellType($tentative) : '',
        $function->isDeprecated() ? '@deprecated' : '',
    ]);

    return $tags ? '/** ' . implode("\n * ", $tags) . ' */ ' : '';
}

function modifiers(Reflector $member): string
{
    return implode(' ', Reflection::getModifierNames($member->getModifiers() & 0xf7));
}

function heading(ReflectionClass $class): string
{
    $isEnum = PHP_VERSION_ID >= 80100 && $class->isEnum();
    $parent = $class->getParentClass();
    $interfaces = array_diff($class->getInterfaceNames(), $parent ? $parent->getInterfaceNames() : []);
    sort($interfaces);
    $keyword = match (true) {
        $class->isInterface() => 'interface',
        $isEnum => 'enum',
        default => ($class->isFinal() ? 'final ' : ($class->isAbstract() ? 'abstract ' : '')) . 'class',
    };
    $attribute = $class->getAttributes(Attribute::class) ? '#[\Attribute] ' : '';

    return "$attribute$keyword {$class->getShortName()}"
        . ($parent ? " extends \\$parent->name" : '')
        . ($interfaces ? ($class->isInterface() ? ' extends \\' : ' implements \\') . implode(', \\', $interfaces) : '')
        . ' {';
}

function members(ReflectionClass $class): iterable
{
    $isOwn = fn (Reflector $member) => $member->class === $class->name;
    foreach (array_filter($class->getReflectionConstants(), $isOwn) as $constant) {
        yield PHP_VERSION_ID >= 80100 && $constant->isEnumCase()
            ? "case $constant->name;"
            : "const $constant->name = " . placeholder($constant->getValue()) . ';';
    }
    foreach (array_filter($class->getProperties(), $isOwn) as $property) {
        yield rtrim(modifiers($property) . ' ' . spellType($property->getType())) . " \$$property->name;";
    }
    foreach (array_filter($class->getMethods(), $isOwn) as $method) {
        yield docOf($method) . modifiers($method) . ' ' . signature($method) . ($method->isAbstract() ? ';' : ' {}');
    }
}

error_reporting(E_ERROR);
$symbols = [];
// These are in the WebAssembly builds but are no part of PHP, so their members follow no version of it.
$foreign = ['imagick', 'wasm_memory_storage', 'dns_polyfill', 'post_message_to_js'];
foreach (array_diff(get_loaded_extensions(), $foreign) as $name) {
    $extension = new ReflectionExtension($name);
    foreach ($extension->getClasses() as $alias => $class) {
        if ($alias === $class->name) {
            $symbols[] = ['class', $class->name, [heading($class), ...members($class)]];
        }
    }
    foreach ($extension->getFunctions() as $function) {
        if (!in_array($function->name, ['exit', 'die', 'clone'])) {
            $symbols[] = ['function', $function->name, [docOf($function) . signature($function) . ' {}']];
        }
    }
    foreach (array_diff_key($extension->getConstants(), array_flip(['TRUE', 'FALSE', 'NULL'])) as $constant => $value) {
        $short = substr(strrchr("\\$constant", '\\'), 1);
        $symbols[] = ['constant', $constant, ["const $short = " . placeholder($value) . ';']];
    }
}
echo json_encode($symbols);

<?php

/**
 * Prints, as JSON, the definition of each plug-in and entity type of a module, as Drupal's own classes make it: from
 * the attribute if there is one, and else from the annotation.
 *
 * Usage: php drupal-plugins.php AUTOLOADER MODULE, in a folder that has Drupal's core/
 */

use Drupal\Component\Annotation\Doctrine\SimpleAnnotationReader;
use Drupal\Component\Plugin\Attribute\AttributeInterface;
use Drupal\Core\StringTranslation\TranslatableMarkup;

require __DIR__ . '/../../tests/migrate/judges/classes.php';

/** An attribute gives `NULL` or `[]` for a key that an annotation leaves out, so empty values are dropped. */
function plain(mixed $value): mixed
{
    if ($value instanceof TranslatableMarkup) {
        $details = array_filter([$value->getArguments(), $value->getOptions()]);

        return $value->getUntranslatedString() . ($details ? json_encode($details) : '');
    }
    if (!is_array($value) && !is_object($value)) {
        return $value;
    }
    $items = is_object($value) ? ['class of object' => $value::class] : [];
    foreach (is_object($value) ? get_mangled_object_vars($value) : $value as $key => $item) {
        $items[preg_replace('/^\0.*\0/', '', $key)] = plain($item);
    }
    ksort($items);

    return array_filter($items, fn ($item) => !in_array($item, [null, '', [], false], true));
}

[, $autoloader, $module] = $argv;
$loader = require $autoloader;
$loader->addPsr4('Drupal\\Core\\', 'core/lib/Drupal/Core');
$files = declaredIn(['core/lib', ...glob('core/modules/*/src'), ...glob('modules/*')]);
spl_autoload_register(fn ($name) => isset($files[$name]) && require_once $files[$name]);
error_reporting(E_ERROR);

$container = new Drupal\Core\DependencyInjection\ContainerBuilder();
$language = new Drupal\Core\Language\LanguageDefault(['id' => 'en']);
$container->set('string_translation', new Drupal\Core\StringTranslation\TranslationManager($language));
Drupal::setContainer($container);

$reader = new SimpleAnnotationReader();
foreach (preg_grep('/\\\\Annotation\\\\\w+$/', array_keys($files)) as $name) {
    $namespaces[substr($name, 0, strrpos($name, '\\'))] = true;
}
array_map($reader->addNamespace(...), array_keys($namespaces));

$definitions = [];
foreach (preg_grep('/\\\\(Plugin|Entity|Element)\\\\/', array_keys(declaredIn([$module]))) as $name) {
    if (!loadsInChildProcess($name)) {
        continue;
    }
    $class = new ReflectionClass($name);
    $attribute = $class->getAttributes(AttributeInterface::class, ReflectionAttribute::IS_INSTANCEOF)[0] ?? null;
    $metadata = $attribute?->newInstance() ?? $reader->getClassAnnotations($class)[0] ?? null;
    if ($metadata) {
        $metadata->setClass($name);
        $metadata->getProvider() || $metadata->setProvider(explode('\\', $name)[1]);
        $definitions[$name] = plain($metadata->get());
    }
}
echo json_encode($definitions, JSON_THROW_ON_ERROR), "\n";

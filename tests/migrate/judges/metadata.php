<?php

/**
 * Prints, as JSON, what the installed frameworks know about a project's classes: a section for each framework, and in
 * it an entry for each class. With `attributes`, no framework is given a reader of annotations.
 *
 * Usage: php metadata.php AUTOLOADER annotations|attributes FOLDER...
 */

use Doctrine\Common\Annotations\AnnotationReader;
use Doctrine\ODM\MongoDB;
use Doctrine\ORM;
use Symfony\Component\{Routing, Serializer, Validator};

require __DIR__ . '/classes.php';

const GEDMO_EXTENSIONS = [
    'Blameable', 'IpTraceable', 'Loggable', 'ReferenceIntegrity', 'References', 'Sluggable', 'SoftDeleteable',
    'Sortable', 'Timestampable', 'Translatable', 'Tree', 'Uploadable',
];

/** Turns objects into arrays, private properties included, so that JSON shows every difference. */
function plain(mixed $value, array $parents = []): mixed
{
    if (is_array($value)) {
        return array_map(fn ($item) => plain($item, $parents), $value);
    }
    if (!is_object($value)) {
        return $value;
    }
    if ($value instanceof Reflector || $value instanceof Closure || in_array($value, $parents, true)) {
        return $value::class;
    }
    if ($value instanceof Validator\Constraint) {
        $value->groups; // The default group is only set when it is first read.
    }
    $properties = [];
    foreach (get_mangled_object_vars($value) as $name => $property) {
        $properties[preg_replace('/^\0.*\0/', '', $name)] = plain($property, [...$parents, $value]);
    }
    unset($properties['createdAt'], $properties['fileResources'], $properties['instantiator'], $properties['reflFields']);
    ksort($properties);

    return ['class of object' => $value::class] + $properties;
}

/** What `$read` says of each class. An exception is an answer too, and must be the same before and after. */
function describe(array $classes, callable $read): array
{
    $entries = [];
    foreach ($classes as $name => $class) {
        try {
            $entries[$name] = plain($read($class));
        } catch (Throwable $error) {
            $entries[$name] = ['throws' => $error->getMessage()];
        }
    }

    return array_filter($entries);
}

function ormSections(array $classes, array $folders, ?AnnotationReader $reader): array
{
    $driver = $reader ? new ORM\Mapping\Driver\AnnotationDriver($reader, $folders) : new ORM\Mapping\Driver\AttributeDriver($folders);
    $configuration = new ORM\Configuration();
    $configuration->setMetadataDriverImpl($driver);
    $configuration->setNamingStrategy(new ORM\Mapping\UnderscoreNamingStrategy(CASE_LOWER, true));
    $configuration->setProxyDir(sys_get_temp_dir());
    $configuration->setProxyNamespace('Proxies');
    $connection = Doctrine\DBAL\DriverManager::getConnection(['driver' => 'pdo_sqlite', 'memory' => true]);
    $manager = new ORM\EntityManager($connection, $configuration);

    $mapped = [];
    $sections['orm'] = describe($classes, function ($class) use ($driver, $manager, &$mapped) {
        return $driver->isTransient($class->name) ? null : $mapped[$class->name] = $manager->getClassMetadata($class->name);
    });
    // A project registers its own column types as it boots. Any type will do, if it is the same before and after.
    foreach ($mapped as $metadata) {
        foreach (array_column($metadata->fieldMappings, 'type') as $type) {
            Doctrine\DBAL\Types\Type::hasType($type) || Doctrine\DBAL\Types\Type::addType($type, Doctrine\DBAL\Types\TextType::class);
        }
    }
    $schema = describe(['SQL' => $mapped], fn ($all) => (new ORM\Tools\SchemaTool($manager))->getCreateSchemaSql(array_values($all)));
    $sections['schema'] = $schema['SQL'] ?? [];

    if (class_exists(Gedmo\Mapping\ExtensionMetadataFactory::class)) {
        $sections['gedmo'] = describe($mapped, function ($metadata) use ($manager, $reader) {
            $settings = [];
            foreach (GEDMO_EXTENSIONS as $extension) {
                $factory = new Gedmo\Mapping\ExtensionMetadataFactory($manager, "Gedmo\\$extension", $reader ?? new Gedmo\Mapping\Driver\AttributeReader());
                $settings[$extension] = $factory->getExtensionMetadata($metadata);
            }

            return array_filter($settings);
        });
    }

    return $sections;
}

function odmSection(array $classes, array $folders, ?AnnotationReader $reader): array
{
    $driver = $reader ? new MongoDB\Mapping\Driver\AnnotationDriver($reader, $folders) : new MongoDB\Mapping\Driver\AttributeDriver($folders);

    // A DocumentManager needs ext-mongodb, so each class is read alone, without what it inherits.
    return describe($classes, function ($class) use ($driver) {
        if ($driver->isTransient($class->name)) {
            return null;
        }
        $metadata = new MongoDB\Mapping\ClassMetadata($class->name);
        $driver->loadMetadataForClass($class->name, $metadata);

        return $metadata;
    });
}

/** The routes of a class, in order: the first that matches a request wins. */
function routesSection(array $classes, ?AnnotationReader $reader): array
{
    $loader = new class ($reader) extends Routing\Loader\AnnotationClassLoader {
        protected function configureRoute(Routing\Route $route, ReflectionClass $class, ReflectionMethod $method, object $annotation): void
        {
            $route->setDefault('_controller', "$class->name::$method->name");
        }
    };

    return describe($classes, function ($class) use ($loader) {
        $routes = $class->isAbstract() || $class->isTrait() ? [] : $loader->load($class->name)->all();

        return array_map(null, array_keys($routes), array_values($routes));
    });
}

/** Null for a class that has no constraint. */
function constraintsOf(ReflectionClass $class, object $loader): ?object
{
    $loader->loadClassMetadata($metadata = new Validator\Mapping\ClassMetadata($class->name));
    $hasAny = $metadata->getConstraints() || $metadata->getConstrainedProperties() || $metadata->hasGroupSequence();

    return $hasAny || $metadata->isGroupSequenceProvider() ? $metadata : null;
}

function jmsSection(array $classes, ?AnnotationReader $reader): array
{
    $naming = new JMS\Serializer\Naming\SerializedNameAnnotationStrategy(new JMS\Serializer\Naming\IdenticalPropertyNamingStrategy());
    $expressions = new JMS\Serializer\Expression\ExpressionEvaluator(new Symfony\Component\ExpressionLanguage\ExpressionLanguage());
    $driver = new JMS\Serializer\Metadata\Driver\AnnotationOrAttributeDriver($naming, null, $expressions, $reader);

    return describe($classes, $driver->loadMetadataForClass(...));
}

/** What each class and member declares, as it would stand in the document. */
function openApiSection(array $classes, ?AnnotationReader $reader): array
{
    $generator = new OpenApi\Generator(new Psr\Log\NullLogger());
    $factory = $reader ? new OpenApi\Analysers\DocBlockAnnotationFactory() : new OpenApi\Analysers\AttributeAnnotationFactory();
    $generator->setAnalyser(new OpenApi\Analysers\ReflectionAnalyser([$factory]));

    return describe($classes, function ($class) use ($generator) {
        if (!str_contains(file_get_contents($class->getFileName()), 'OpenApi\\')) {
            return null;
        }
        $analysis = new OpenApi\Analysis([], new OpenApi\Context(['logger' => new Psr\Log\NullLogger()]));
        $generator->generate([$class->getFileName()], $analysis, false);
        $described = array_map(fn ($each) => json_encode($each), iterator_to_array($analysis->annotations, false));
        sort($described);

        return $described;
    });
}

[, $autoloader, $form] = $argv;
$folders = array_slice($argv, 3);
$classes = loadClasses($autoloader, $folders);
// A misspelt tag, such as `@parm`, would keep Doctrine from reading its whole class.
$parser = new Doctrine\Common\Annotations\DocParser();
$parser->setIgnoreNotImportedAnnotations(true);
$reader = match ($form) {
    'annotations' => new AnnotationReader($parser),
    'attributes' => null,
};

$sections = [];
if (class_exists(ORM\EntityManager::class)) {
    $sections += ormSections($classes, $folders, $reader);
}
if (class_exists(MongoDB\Mapping\Driver\AttributeDriver::class)) {
    $sections['odm'] = odmSection($classes, $folders, $reader);
}
if (class_exists(Routing\Route::class)) {
    $sections['routes'] = routesSection($classes, $reader);
}
if (class_exists(Validator\Validation::class)) {
    $loader = new Validator\Mapping\Loader\AnnotationLoader($reader);
    $sections['constraints'] = describe($classes, fn ($class) => constraintsOf($class, $loader));
}
if (class_exists(Serializer\Serializer::class)) {
    $loader = new Serializer\Mapping\Loader\AnnotationLoader($reader);
    $sections['serializer'] = describe($classes, function ($class) use ($loader) {
        $metadata = new Serializer\Mapping\ClassMetadata($class->name);
        $loader->loadClassMetadata($metadata);

        return $metadata->getAttributesMetadata() || $metadata->getClassDiscriminatorMapping() ? $metadata : null;
    });
}
if (class_exists(JMS\Serializer\Serializer::class)) {
    $sections['jms'] = jmsSection($classes, $reader);
}
if (class_exists(OpenApi\Generator::class)) {
    $sections['openapi'] = openApiSection($classes, $reader);
}
echo json_encode($sections, JSON_PRETTY_PRINT | JSON_UNESCAPED_SLASHES | JSON_PRESERVE_ZERO_FRACTION | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR), "\n";

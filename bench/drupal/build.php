<?php

// Has Drupal itself build each service, plug-in, entity handler, form and controller, and answer
// each admin page. Prints a line for each; compare the output from before and after a fix.
// Usage, at the root of an installed site that may be changed: php bench/drupal/build.php

use Drupal\Core\DrupalKernel;
use Drupal\Core\Field\BaseFieldDefinition;
use Drupal\user\Entity\User;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpKernel\HttpKernelInterface;

function attempt(string $subject, callable $work): void
{
    try {
        $work();
        echo "ok $subject\n";
    } catch (Throwable $error) {
        echo "failed $subject: ", get_class($error), "\n";
    }
}

function sorted(array $map): array
{
    ksort($map);
    return $map;
}

function buildServices(array $ids): void
{
    foreach ($ids as $id) {
        attempt("service $id", function () use ($id) {
            $service = Drupal::service($id);
            if (is_object($service) && method_exists($service, 'lazyLoadItself')) {
                (fn () => $this->lazyLoadItself())->call($service);
            }
        });
    }
}

function buildPlugins(string $managerId): void
{
    $manager = Drupal::service($managerId);
    $configuration = !preg_match('/formatter|widget/', $managerId) ? [] : [
        'field_definition' => BaseFieldDefinition::create('string'),
        'settings' => [],
        'label' => 'above',
        'view_mode' => 'full',
        'third_party_settings' => [],
    ];
    foreach (array_keys(sorted($manager->getDefinitions())) as $id) {
        attempt("plug-in $managerId $id", fn () => $manager->createInstance($id, $configuration));
    }
}

function buildHandlers(): void
{
    $manager = Drupal::entityTypeManager();
    foreach (sorted($manager->getDefinitions()) as $id => $type) {
        $handlers = $type->getHandlerClasses();
        foreach (array_keys($handlers['form'] ?? []) as $name) {
            attempt("form $id $name", fn () => $manager->getFormObject($id, $name));
        }
        foreach (array_keys(array_filter($handlers, 'is_string')) as $name) {
            attempt("handler $id $name", fn () => $manager->getHandler($id, $name));
        }
    }
}

function visitRoutes(): void
{
    Drupal::currentUser()->setAccount(User::load(1));
    $routes = iterator_to_array(Drupal::service('router.route_provider')->getAllRoutes());
    foreach (sorted($routes) as $name => $route) {
        $class = $route->getDefault('_form') ?? strtok((string) $route->getDefault('_controller'), ':');
        if (str_contains((string) $class, '\\')) {
            attempt("controller $name", fn () => Drupal::classResolver($class));
        }
        $isPlain = preg_match('~^/admin[^{]*$~', $route->getPath()) && !$route->getRequirement('_csrf_token');
        // These two modules would ask drupal.org.
        if ($isPlain && !preg_match('/update|announce/', $name)) {
            $request = Request::create($route->getPath());
            $request->setSession(Drupal::request()->getSession());
            $kernel = Drupal::service('http_kernel.basic');
            attempt("page $name", fn () => $kernel->handle($request, HttpKernelInterface::SUB_REQUEST, false));
        }
    }
}

$request = Request::create('/');
$kernel = DrupalKernel::createFromRequest($request, require getcwd() . '/autoload.php', 'prod');
$kernel->boot();
$kernel->preHandle($request);

$ids = preg_grep('/^(?:private__|\.)/', Drupal::getContainer()->getServiceIds(), PREG_GREP_INVERT);
sort($ids);
buildServices($ids);
// Field items and migrations are built only for a field or a source database.
foreach (preg_grep('/^plugin\.manager\.(?!migrat|field\.field_type)/', $ids) as $id) {
    attempt("plug-ins of $id", fn () => buildPlugins($id));
}
buildHandlers();
visitRoutes();

import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { runPhplx } from '../cli/run-phplx.ts';
import { lacksFrameworks, projectOnFrameworks, runPhp } from './frameworks.ts';

const judge = (name: string) => fileURLToPath(new URL(`judges/${name}.php`, import.meta.url));

const ENTITIES = String.raw`<?php
declare(strict_types=1);
namespace App;

use Doctrine\ORM\Mapping as ORM;
use Gedmo\Mapping\Annotation as Gedmo;
use JMS\Serializer\Annotation as JMS;
use Symfony\Component\Serializer\Annotation\Groups;
use Symfony\Component\Validator\Constraint;
use Symfony\Component\Validator\Constraints as Assert;

/** @Annotation */
class Slug extends Constraint
{
    public $message = 'No slug.';
}

/** @ORM\MappedSuperclass */
class Tagged
{
    /** @ORM\Id @ORM\Column(type="integer") @ORM\GeneratedValue("AUTO") */
    protected $id;

    /** @ORM\ManyToMany(targetEntity="Tag") */
    protected $labels;
}

/**
 * @ORM\Entity
 * @ORM\Entity(readOnly="true")
 * @ORM\Table(name="posts", indexes={@ORM\Index(columns={"title"})}, uniqueConstraints={@ORM\UniqueConstraint(name="u", columns={"slug"})})
 * @ORM\AssociationOverrides({@ORM\AssociationOverride(name="labels", joinTable=@ORM\JoinTable(name="l",
 *     joinColumns=@ORM\JoinColumn(name="p"), inverseJoinColumns=@ORM\JoinColumn(name="t")))})
 * @ORM\HasLifecycleCallbacks
 * @JMS\VirtualProperty("size", exp="1", options={@JMS\Type("int")})
 */
class Post extends Tagged
{
    /**
     * @ORM\Column(length="80", options={"default": "01"})
     * @Assert\Length(min=3, groups="strict")
     * @Assert\Choice({"a", "b"})
     * @Groups({"list"})
     * @Groups("detail")
     * @JMS\Groups({"list"})
     */
    private $title;

    /**
     * @ORM\Column
     * @Gedmo\Slug(fields={"title"}, handlers={@Gedmo\SlugHandler(class="Gedmo\Sluggable\Handler\RelativeSlugHandler", options={
     *     @Gedmo\SlugHandlerOption(name="relationField", value="main"), @Gedmo\SlugHandlerOption(name="relationSlugField", value="id")})})
     * @Slug(message="Try again.")
     */
    private $slug;

    /**
     * @ORM\ManyToOne(targetEntity="Tag")
     * @ORM\JoinColumns({@ORM\JoinColumn(name="main_id", onDelete="CASCADE")})
     */
    private $main;

    /**
     * @ORM\ManyToMany(targetEntity=Tag::class)
     * @ORM\JoinTable(name="pt", joinColumns={@ORM\JoinColumn(name="a")}, inverseJoinColumns={@ORM\JoinColumn(name="b")})
     * @ORM\JoinColumn(name="ignored")
     * @Assert\All({@Assert\NotBlank, @Assert\Collection(fields={"x" = @Assert\Optional(@Assert\Email)})})
     */
    private $tags;

    /** @ORM\PrePersist */
    public function touch() {}
}

/** @ORM\Entity */
class Tag
{
    /** @ORM\Id @ORM\Column(type="integer") */
    private $id;
}
`;

const CONTROLLER = String.raw`<?php
namespace App;

use OpenApi\Annotations as OA;
use Symfony\Component\Routing\Annotation\Route;

/** @Route("/posts", name="post_") */
class PostController
{
    /**
     * Lists the posts.
     *
     * @Route("/{page}", requirements={"page"="\d+"}, methods="GET")
     * @Route({"en": "/all", "de": "/alle"}, name="all", priority=2)
     * @OA\Get(path="/posts", @OA\Parameter(name="page", in="path", @OA\Schema(type="integer")),
     *     @OA\Response(response=200, description="OK", @OA\JsonContent(type="array", @OA\Items(type="string"))))
     */
    public function list() {}
}
`;

const TESTS = String.raw`<?php
namespace App;

class Cart
{
    public function add() {}
}

/** @group database */
trait UsesDatabase {}

/**
 * @covers \App\Cart
 * @medium
 * @requires PHP 8.0
 */
final class CartTest extends \PHPUnit\Framework\TestCase
{
    use UsesDatabase;

    /** @before */
    public function prepare() {}

    /**
     * @test
     * @dataProvider items()
     * @requires extension json
     */
    public function adds($item) {}

    /**
     * @depends clone adds
     * @testWith [1, {"a": 2.0}]
     *           ["x", null]
     * @backupGlobals enabled
     */
    public function testRows($first, $second) {}

    public static function items() { return [[1], [2]]; }
}
`;

describe.skipIf(lacksFrameworks)('the frameworks read the same before and after', () => {
  test('mappings, routes, constraints, serializers and the API document', () => {
    const project = projectOnFrameworks({
      'src/entities.php': ENTITIES,
      'src/PostController.php': CONTROLLER,
      'config/doctrine.yaml':
        'doctrine: { orm: { mappings: { App: { type: annotation, prefix: App } } } }\n',
    });
    const metadata = (form: string) =>
      JSON.parse(runPhp(project.root, [judge('metadata'), 'vendor/autoload.php', form, 'src']));
    const before = metadata('annotations');
    for (const section of ['orm', 'gedmo', 'constraints', 'serializer', 'jms']) {
      expect(before[section]['App\\Post'], section).toBeDefined();
      expect(before[section]['App\\Post'].throws, section).toBeUndefined();
    }
    expect(before.routes['App\\PostController']).toHaveLength(3);
    expect(before.openapi['App\\PostController'].join()).toContain('Lists the posts.');

    const { stdout } = runPhplx(project.root, ['migrate', '--format', 'json']);

    const left = JSON.parse(stdout).findings.map(
      ({ rule, fix, refusal }) => `${rule} ${fix ?? refusal}`,
    );
    expect(left).toEqual(['migrate/doctrine-orm unsafe']);
    expect(project.read('config/doctrine.yaml')).toContain('type: attribute');
    expect(metadata('attributes')).toEqual(before);
  });

  test("PHPUnit's metadata, data and coverage targets", () => {
    const project = projectOnFrameworks({ 'tests/CartTest.php': TESTS });
    const metadata = () =>
      JSON.parse(
        runPhp(project.root, [
          judge('describe-tests'),
          'vendor/autoload.php',
          'tests/CartTest.php',
        ]),
      );
    const before = metadata();
    expect(Object.keys(before)).toHaveLength(3);

    expect(runPhplx(project.root, ['migrate']).status).toBe(0);

    expect(project.read('tests/CartTest.php')).not.toContain('/**');
    expect(metadata()).toEqual(before);
  });
});

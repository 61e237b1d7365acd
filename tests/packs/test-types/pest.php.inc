===== tests/Pest.php
<?php

class FeatureCase extends PHPUnit\Framework\TestCase { protected int $declared = 0; }
class UnitCase extends PHPUnit\Framework\TestCase {}
class Configured extends PHPUnit\Framework\TestCase {}
trait Refreshes {}
class Post {}
class Comment {}

pest()->extend(FeatureCase::class)->use(Refreshes::class)->beforeEach(function () {
    $this->shared = new Post();
})->in('Feature');
uses(UnitCase::class)->in(__DIR__ . '/Unit/*Test.php');
===== phpstan.neon
parameters:
    peststan:
        testCaseClass: Configured
        pestConfigFiles: [tests/Api/bindings.php]
===== tests/Api/bindings.php
<?php

uses(UnitCase::class)->in(__DIR__);
===== tests/Api/OrderTest.php
<?php

it('is bound by a file that phpstan.neon names', fn () => show($this)); // ERROR UnitCase
===== tests/Unit/CartTest.php
<?php

it('is bound by a glob', fn () => show($this)); // ERROR UnitCase
it('has a proxy', fn () => show(test())); // ERROR UnitCase
===== tests/FeatureFlags/FlagTest.php
<?php

it('is in no bound folder', fn () => show($this)); // ERROR Configured
===== tests/OwnTest.php
<?php

uses(UnitCase::class);

afterEach(fn () => show($this)); // ERROR UnitCase
===== tests/Feature/Blog/PostTest.php
<?php

beforeEach(function () {
    /** @var Post $post */
    $post = make();
    $this->post = $post;
    $this->item = new Post();
    $this->declared = make();
});

it('has properties', function () {
    show($this); // ERROR Refreshes&FeatureCase
    show([$this->post, $this->item, $this->shared, $this->declared]); // ERROR array{Post, Post, Post, int}
    show($this->late); // ERROR Comment
});

describe('comments', function () {
    beforeEach(fn () => $this->item = new Comment());
    it('sees both hooks', fn () => show([$this->item])); // ERROR array{Post or Comment}
});

beforeEach(fn () => $this->late = new Comment());
===== tests/ChainTest.php
<?php

/** @param list<Post> $posts */
function chains(?Post $post, int|string $id, $unknown, array $posts): void
{
    show(expect()); // ERROR Expectation<null>
    show(expect($id)->toBeString()->toStartWith('a')); // ERROR Expectation<string>
    show(expect($id)->toBeInt()->and($unknown)->toBeInstanceOf(Post::class)); // ERROR Expectation<Post>
    show(expect(1)->not); // ERROR OppositeExpectation<1>
    show(expect($post)->not()->toBeNull()->value); // ERROR Post
    show(expect($posts)->each->not->toBeNull()); // ERROR EachExpectation<list<Post>>
    expect($posts)->each(fn ($each) => show($each)); // ERROR Expectation<Post>
    show(it('runs')->with([1])->group('unit')->repeat(2)); // ERROR TestCall
    show(arch()->expect('App')->not->toBeUsed()->ignoring('App\Old')); // ERROR TestCall
}
===== tests/NarrowTest.php
<?php

class Author { public function address(): Address {} public function name(): string {} }
class Address { public function city(): string {} }

it('narrows what it was given', function ($post, ?Comment $comment, $list, $other) {
    expect($post)->toBeInstanceOf(Post::class)->and($comment)->not->toBeNull();
    show([$post, $comment]); // ERROR array{Post, Comment}
    expect($list)->each->toBeString();
    show($list); // ERROR unknown
    expect($other)->name->toBeString();
    show($other); // ERROR unknown
});

it('forwards calls to the value', function (Author $author) {
    reach(expect($author)->name()); // ERROR Author::name()
    reach(expect($author)->address()->city()); // ERROR Address::city()
    reach(expect($author)->address()->not->toBeNull()->name()); // ERROR Author::name()
});

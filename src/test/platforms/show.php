<?php
// Prints what Laravel shows of each file lang/LANGUAGE/app.php; see Tool.java.
//
//   php show.php messages|plurals FILE...
require 'Illuminate/Translation/autoload.php';

use Illuminate\Translation\ArrayLoader;
use Illuminate\Translation\Translator;

foreach (array_slice($argv, 2) as $file) {
    try {
        $messages = require $file;
        $language = basename(dirname($file));
        $loader = (new ArrayLoader())->addMessages($language, 'app', $messages);
        $translator = new Translator($loader, $language);
        $shown = $argv[1] === 'plurals'
            ? array_map(fn ($count) => $translator->choice('app.files', $count), range(0, 120))
            : array_map(fn ($key) => $translator->get("app.$key", ['name' => 'Ann']), array_keys($messages));
    } catch (Throwable $refusal) {
        $shown = $refusal->getMessage();
    }
    echo json_encode($shown, JSON_INVALID_UTF8_SUBSTITUTE), "\n";
}

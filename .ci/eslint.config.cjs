const js = require('@eslint/js');
const globals = require('globals');

module.exports = [
    js.configs.recommended,
    {
        rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error', 'no-nested-ternary': 'error' },
    },
    {
        files: ['src/**/*.js'],
        languageOptions: { sourceType: 'module', globals: globals.browser },
        rules: { 'max-len': ['error', 120] },
    },
    { files: ['tests/**/*.mjs'], languageOptions: { globals: globals.node } },
];

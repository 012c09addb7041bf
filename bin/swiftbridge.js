#!/usr/bin/env node
const { loadBundle } = require('./load-bundle');

loadBundle().exports.main(process.argv.slice(2));

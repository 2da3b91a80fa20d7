import { changeScenarios } from '../../../tools/test-servers/scenarios/changes.ts';
import { BACKENDS } from '../test/backends.ts';

for (const backend of BACKENDS) changeScenarios(backend);

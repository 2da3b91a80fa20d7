import { fenceScenarios } from '../../../tools/test-servers/scenarios/fence.ts';
import { BACKENDS } from '../test/backends.ts';

for (const backend of BACKENDS) fenceScenarios(backend);

import { rollingDeployScenarios } from '../../../tools/test-servers/scenarios/rolling-deploy.ts';
import { BACKENDS } from '../test/backends.ts';

rollingDeployScenarios(BACKENDS);

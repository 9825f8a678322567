import babel from '@rolldown/plugin-babel';
import react, { reactCompilerPreset } from '@vitejs/plugin-react';

const logger = {
  logEvent: (_, { kind, fnName }) => kind === 'CompileSuccess' && console.log('compiled', fnName),
};

export default { plugins: [react(), babel({ presets: [reactCompilerPreset({ logger })] })] };

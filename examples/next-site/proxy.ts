import { createWaypost } from 'waypost-middleware';

const waypost = createWaypost();
export default waypost.proxy;

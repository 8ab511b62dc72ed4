import{D as f}from"./index-BqY8VMeo.js";function i(n){const[r,o]=f(n);return[r,t=>({name:t,value:r[t],onChange:s=>o(a=>({...a,[t]:s}))})]}export{i as u};

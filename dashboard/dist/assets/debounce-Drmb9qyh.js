import{s as n,y as u}from"./index-CHpCuyCV.js";function i(t,e=250){const[o,r]=n(t);return u(()=>{const s=setTimeout(()=>r(t),e);return()=>clearTimeout(s)},[t,e]),o}export{i as u};

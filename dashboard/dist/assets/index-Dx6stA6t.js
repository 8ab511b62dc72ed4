const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/Overview-R5NgT1se.js","assets/Chart-C4QWEX_6.js","assets/Chart-CHgiLZZV.css","assets/RetryButton-C5ZOzxbN.js","assets/mutation-jAj6VTbb.js","assets/Time-BJ0fI9oh.js","assets/texts-Daq2-z0O.js","assets/Overview-D4Ag-2Jl.css","assets/Votes-Bs-VIPUL.js","assets/FilterChip-CYChTrBm.js","assets/FigureRows-xyR8IwyR.js","assets/Table-BHO-elbp.js","assets/Ledger-C7mH-p91.js","assets/Queue-DVhmhvF8.js","assets/texts-BTJ4lVLK.js","assets/MemberPicker-DGn-oSoQ.js","assets/debounce-C8Bh5N3Q.js","assets/Form-K3D7QyWR.js","assets/MemberPicker-DXb9ZvAy.css","assets/SanctionState-D45DGrql.js","assets/texts-B5rE_DkO.js","assets/Queue-BiyFYIle.css","assets/Sanctions-BMENewr4.js","assets/Dialog-BU2F6URm.js","assets/SanctionTable-DoqwhF0k.js","assets/Sanctions-DM5U9-wu.css","assets/Logs-BnEwWPWs.js","assets/Logs-Cq-Uf7bM.css","assets/Members-CGBYBs19.js","assets/RankBadge-JUQnRfPB.js","assets/texts-DyUHqe6c.js","assets/Library-CL7VuGnz.js","assets/parts-BXrBZpgM.js","assets/library-CIcShx2L.js","assets/library-D_YoW_bQ.css","assets/Editor-Dj97Fmix.js","assets/draft-AWqQJ6ct.js","assets/WithResource-zE7fTJgp.js","assets/Resource-BkR1xF64.js","assets/Quests-DohvVy9L.js","assets/goals-DXiOSbin.js","assets/parts-oqz54_wc.js","assets/parts-nL46OtRo.css","assets/Leaderboard-jQoHlLbf.js","assets/Member-BbbdcuxB.js","assets/MySanctions-Ddi9rXK8.js","assets/Settings-CeCAZIRm.js","assets/Settings-B1UJgUED.css","assets/Bot-BI9QQYsV.js","assets/Explorer-CtiuMD6P.js","assets/Explorer-DrTQ3WH1.css"])))=>i.map(i=>d[i]);
var M,kt,ee,Je,Be,Et,Te,Ct,at,Xe,At,Fe=Symbol.for("pv"),Ue={},qe=[],yn=/^m(i|n|o|s|text|space)$/,Pt=Array.isArray,Lt=qe.slice,se=Object.assign;function ie(e){e&&e.parentNode&&e.remove()}function xe(e,t,n,r,o){var a={type:e,props:t,key:n,ref:r,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Fe,__v:o||++kt,__i:-1,__u:0};return!o&&M.vnode&&M.vnode(a),a}function ne(e){return e.children}function Ne(e,t){this.props=e,this.context=t,this.__g=0}function ce(e,t){if(t!=null){for(var n;t<e.__k.length;t++)if((n=e.__k[t])&&n.__e)return n.__e;if(typeof e.type!="function"||e.props.__P)return null}return e.__&&ce(e.__,e.__i+1)}function Ye(e){(8&e.__g||(e.__g|=8,ee.push(e),Be++))&&Je==M.debounceRendering||((Je=M.debounceRendering)||queueMicrotask)(Tt)}function Tt(){try{for(var e,t,n,r,o,a,i,c=1;ee.length;)if(M.__k&&M.__k(),ee.length>c&&ee.sort(Et),e=ee.shift(),c=ee.length,e&&8&e.__g&&(o=e.__P)&&(r=(t=e.__v).__e,a=[],i=[],(n=se({constructor:Fe},t)).__v=t.__v+1,M.vnode&&M.vnode(n),it(o,n,t,e.__n,o.namespaceURI,32&t.__u?[r]:null,a,r||ce(t),32&t.__u,i),n.__v=t.__v,n.__.__k[n.__i]=n,Bt(a,n,i),t.__=t.__e=null,n.__e!=r))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(m){return m&&(n.__e=m.__e)})}finally{(Be=ee.length)&&(Je||queueMicrotask)(Tt)}}function xt(e,t,n,r,o,a,i,c,m,g,l){var _,f,d,p,S,I,R,y=r.__k||qe;for(Pt(t)||(t=[t]),m=bn(n,t,y,m,I=t.length),_=0;_<I;_++)(d=n.__k[_])!=null&&(f=~d.__i&&y[d.__i]||Ue,d.__i=_,R=it(e,d,f,o,a,i,c,m,g,l),p=d.__e,(f.ref!=d.ref||8&f.__u)&&(f.ref&&st(f.ref,null,d,f),d.ref&&l.push(d.ref,d.__c||p,d)),S=S||p,!(4&d.__u)||d.__v&&m&&m==f.__e&&typeof d.type=="function"?typeof d.type=="function"&&R!==void 0?m=R:p&&(m=p.nextSibling):m=Nt(d,m,e,!f.__v),f.__&&(f.__=f.__e=null),d.__u&=-21);return n.__e=S,m}function bn(e,t,n,r,o){var a,i,c,m,g,l,_,f,d,p=n.length,S=p,I=0,R=0,y=e.__k=Array(o);for(a=0;a<o;a++)(i=t[a])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=y[a]=xe(null,i):Pt(i)?i=y[a]=xe(ne,{children:i}):i.constructor===Fe&&i.__b?i=y[a]=xe(i.type,i.props,i.key,i.ref,i.__v):y[a]=i,m=a+I,i.__=e,i.__b=e.__b+1,c=null,~(g=i.__i=wn(i,n,m,S))&&(S--,(c=n[g])&&(c.__u|=2)),c&&c.__v?(i.__u|=16,g==m-1?I--:g==m+1?I++:g!=m&&(g>m?I--:I++,R=1)):(~g||(o>p?I--:o<p&&I++),typeof i.type!="function"&&(i.__u|=4))):y[a]=null;if(R){for(l=[],_=[],a=0;a<o;a++)if((i=y[a])&&16&i.__u){for(I=0,f=l.length;I<f;)l[d=I+f>>1]<i.__i?I=d+1:f=d;l[I]=i.__i,_[a]=I+1}for(I=l.length;a--;)_[a]&&(_[a]==I?I--:y[a].__u|=4)}if(S)for(a=0;a<p;a++)!(c=n[a])||2&c.__u||(c.__e==r&&(r=ce(c)),ct(c,c));return r}function Nt(e,t,n,r){var o,a,i,c,m;if(typeof e.type=="function"){if(e.props.__P)return t;if(o=e.__k)for(a=0;a<o.length;a++)(i=o[a])&&(i.__=e,t=Nt(i,t,n,!1));return t}for(t&&!t.parentNode&&(t=ce(e))&&!t.parentNode&&(t=null),c=e.__e,m=t;m&&m.nodeType==8;)m=m.nextSibling;for(c!=m&&(!r&&n.moveBefore&&c.parentNode?n.moveBefore(c,t):n.insertBefore(c,t||null)),t=c;(t=t&&t.nextSibling)&&t.nodeType==8&&!t.data.startsWith("$s"););return t}function wn(e,t,n,r){var o,a=e.key,i=e.type,c=t[n],m=c&&!(2&c.__u);if(c===null&&a==null||m&&a==c.key&&i==c.type)return n;if(r>(m?1:0)){for(o=n-1;o>=0;o--)if((c=t[o])&&!(2&c.__u)&&a==c.key&&i==c.type)return o;for(o=n+1;o<t.length;o++)if((c=t[o])&&!(2&c.__u)&&a==c.key&&i==c.type)return o}return-1}function gt(e,t,n){n==null&&(n=""),t[0]=="-"?e.setProperty(t,n):e[t]=n}function Pe(e,t,n,r,o){var a,i;if(t=="style")if(typeof n=="string")e.style.cssText=n;else{if(typeof r=="string"&&(e.style.cssText=r=""),r)for(t in r)n&&t in n||gt(e.style,t);if(n)for(t in n)r&&n[t]===r[t]||gt(e.style,t,n[t])}else if(t[0]=="o"&&t[1]=="n")typeof n!="function"&&(n=null),(e.__e||(e.__e={}))[t]=n,n&&typeof r=="function"||(i=Xe[t]||(Xe[t]=vn(t)),(e.__a||(e.__a={}))[t]=at,a=t!=(t=t.replace(Ct,"$1")),(t=t.slice(2))[0]<"a"&&(t=t.toLowerCase()),n?e.addEventListener(t,i,a):e.removeEventListener(t,i,a));else{if(o=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{return void(e[t]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&n==1?"":n)}}function vn(e){return function(t){var n=this.__e;if(n){if(n=n[e],t[Te]==null)t[Te]=at++;else if(t[Te]<this.__a[e])return;return n(M.event?M.event(t):t)}}}function it(e,t,n,r,o,a,i,c,m,g){var l,_,f,d,p,S,I,R,y,w,k,W,H,re,U,oe,z,j,q=t.type;if(t.constructor!==Fe)return null;128&n.__u&&(m=32&n.__u,l=n.__c.__z)&&(t.__u|=m,_=a=[],l.nodeType==8?c=Oe(l,a):a.push(l),c=a[0]||c),(l=M.__b)&&l(t);e:if(typeof q=="function"){f=i.length;try{if(R=t.props,y=(l=q.prototype)&&l.render,w=(l=q.contextType)&&r[l.__c],k=l?w?w.props.value:l.__:r,(d=n.__c)?(t.__c=d,2&d.__g&&(d.__g|=1)):(y?t.__c=d=new q(R,k):(t.__c=d=new Ne(R,k),d.constructor=q,d.render=Rn),w&&w.sub(d),d.state||(d.state={}),d.__n=r,d.__g|=8,d.__h=[],d.__k=[]),y&&(d.__s||(d.__s=d.state),q.getDerivedStateFromProps&&(d.__s==d.state&&(d.__s=se({},d.__s)),se(d.__s,q.getDerivedStateFromProps(R,d.__s)))),p=d.props,S=d.state,d.__v=t,n.__c){if(R!==p&&y&&!q.getDerivedStateFromProps&&d.componentWillReceiveProps&&d.componentWillReceiveProps(R,k),t.__v==n.__v&&!(8&d.__g)||!(4&d.__g)&&d.shouldComponentUpdate&&d.shouldComponentUpdate(R,d.__s,k)===!1){t.__v!=n.__v&&(d.props=R,d.state=d.__s,d.__g&=-9),t.__e=n.__e,t.__k=n.__k,t.__k.some(function(O){O&&(O.__=t)}),qe.push.apply(d.__h,d.__k),d.__k=[],d.__h.length&&i.push(d),c=ce(n);break e}d.componentWillUpdate&&d.componentWillUpdate(R,d.__s,k),y&&d.componentDidUpdate&&d.__h.push(function(){d.componentDidUpdate(p,S,I)})}else y&&!q.getDerivedStateFromProps&&d.componentWillMount&&d.componentWillMount(),y&&d.componentDidMount&&d.__h.push(d.componentDidMount);d.context=k,d.props=R,d.__P=e,d.__g&=-5,W=M.__r,H=y?1:25;do d.__g&=-9,W&&W(t),l=d.render(d.props,d.state=d.__s,d.context);while(8&d.__g&&--H);y&&(qe.push.apply(d.__h,d.__k),d.__k=[]),d.state=d.__s,d.getChildContext&&(r=se({},r,d.getChildContext())),y&&n.__c&&d.getSnapshotBeforeUpdate&&(I=d.getSnapshotBeforeUpdate(p,S)),re=l&&l.type===ne&&l.key==null?l.props.children:l,R.__P&&(l=c,o=(e=R.__P).namespaceURI,m=a=null,n.props&&n.props.__P!=e&&(n.__k.some(function(O){O&&ct(O,O)}),n.__k=null),c=n.__k&&ce(n,0)),c=xt(e,re,t,n,r,o,a,i,c,m,g),R.__P&&(t.__e=null,c=l),t.__u&=-161,_&&_.some(ie),d.__h.length&&i.push(d),1&d.__g&&(d.__g&=-4)}catch(O){if(i.length=f,t.__v=null,m||a)if(O&&O.then){if(t.__u|=128|m,a){for(~(z=a.indexOf(c||void 0))||(z=a.length);(j=a[z-1])&&j.nodeType==8;)z--;for(;z<a.length;z++)if(j=a[z])if(a[z]=null,U){if(j==oe)break}else{if(j.nodeType!=8)break;j.data.startsWith("$s")&&(oe=Oe(U=j))}}if(!U){for(;c&&c.nodeType==8&&c.nextSibling;)c=c.nextSibling;U=c}(l=Oe(U=t.__c.__z||(t.__c.__z=U)))?(t.__e=U,c=l):t.__e=c,c=c&&c.nextSibling}else a&&a.some(ie);else t.__e=n.__e;t.__k||(t.__k=n.__k||[]),t.__k.some(function(b){b&&(b.__=t)}),O&&O.then||Ot(t),(l=n.__c)&&l.__v!=t&&((t.__c=l).__v=t),M.__e(O,t,n)}}else c=t.__e=Sn(n.__e,t,n,r,o,a,i,m,g,e);return(l=M.diffed)&&l(t),c}function Oe(e,t){if(e&&e.nodeType==8&&e.data.startsWith("$s"))for(var n=1;e=e.nextSibling;){if(e.nodeType==8){if(e.data.startsWith("$s"))n++;else if(e.data.startsWith("/$s")&&!--n)return e}t&&t.push(e)}}function Ot(e){e&&(e.__c&&(e.__c.__g|=4),e.__k&&e.__k.some(Ot))}function Bt(e,t,n){for(var r=0;r<n.length;)st(n[r++],n[r++],n[r++]);M.__c&&M.__c(t,e),e.some(function(o){try{e=o.__h,o.__h=[],e.some(function(a){a.call(o)})}catch(a){M.__e(a,o.__v)}})}function Sn(e,t,n,r,o,a,i,c,m,g){var l,_,f,d,p,S,I,R,y=n.props||Ue,w=t.props,k=t.type;if(k=="svg"?o="http://www.w3.org/2000/svg":k=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),a){for(l=0;l<a.length;l++)if((p=a[l])&&(k?p.localName==k:p.nodeType==3)){e=p,a[l]=null;break}}if(!e){if(R=g.ownerDocument||document,!k)return R.createTextNode(w);e=R.createElementNS(o,k,w.is?w:g),c&&(M.__m&&M.__m(t,a),c=!1),a=null}if(k){if(g=k=="template"&&e.content||e,a=k=="textarea"&&w.defaultValue!=null?null:a&&Lt.call(g.childNodes),!c&&a)for(y={},l=0;l<e.attributes.length;l++)y[(p=e.attributes[l]).name]=p.value;for(l in y)p=y[l],l=="dangerouslySetInnerHTML"?f=p:l=="children"||l in w||l=="value"&&"defaultValue"in w||l=="checked"&&"defaultChecked"in w||Pe(e,l,null,p,o);for(l in w)p=w[l],l=="children"?d=p:l=="dangerouslySetInnerHTML"?_=p:l=="value"?S=p:l=="checked"?I=p:c&&typeof p!="function"||y[l]===p||Pe(e,l,p,y[l],o);_?(c||f&&(_.__html==f.__html||_.__html==e.innerHTML)||(e.innerHTML=_.__html),t.__k=[]):(f&&(e.textContent=""),(k=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&yn.test(k))&&(o="http://www.w3.org/1999/xhtml"),xt(g,d,t,n,r,o,a,i,a?a[0]:n.__k&&ce(n,0),c,m),a&&a.some(ie)),c&&k!="textarea"||(l="value",k=="progress"&&S==null?e.removeAttribute(l):S==null||S===e[l]&&(k!="progress"||S)||Pe(e,l,S,y[l],o),l="checked",I!=null&&I!=e[l]&&Pe(e,l,I,y[l],o))}else y===w||c&&e.data==w||(e.data=w);return e}function st(e,t,n,r){try{typeof e=="function"?t?t.__x=e(t)||1:r&&(r=r.__c||r.__e)&&(t=r.__x)&&(r.__x=null,typeof t=="function"?t():e(null)):e.current=t}catch(o){M.__e(o,n)}}function ct(e,t,n){var r,o,a,i;if(M.unmount&&M.unmount(e),!(r=e.ref)||r.current&&r.current!=e.__e||st(r,null,t,e),r=e.__c){if(r.componentWillUnmount)try{r.componentWillUnmount()}catch(c){M.__e(c,t)}r.__P=r.__n=null}if(r=e.__k)for(i=0;i<r.length;i++)r[i]&&ct(r[i],t,typeof e.type!="function"||n&&!e.props.__P);n||((r=e.__c)&&(r=r.__z)&&(o=Oe(r,a=[]))&&(r==e.__e&&a.some(ie),ie(o),ie(r)),ie(e.__e)),e.__e=e.__c=e.__=null}function Rn(e,t,n){return this.constructor(e,n)}function Dn(e,t){var n,r,o,a;M.__&&M.__(e,t),t.nodeType==9&&(t=t.documentElement),r=(n=e&&32&e.__u)?null:t.__k,t.__k=xe(ne,{children:[e]}),o=[],a=[],it(t,t.__k,r||Ue,Ue,t.namespaceURI,r?null:t.firstChild?Lt.call(t.childNodes):null,o,r?r.__e:t.firstChild,n,a),Bt(o,t.__k,a),t.__k.props.children=null}function Ut(e){function t(n){var r,o;return this.getChildContext||(r=new Set,(o={})[t.__c]=this,this.getChildContext=function(){return o},this.shouldComponentUpdate=function(a){this.props.value!=a.value&&r.forEach(function(i){i.__g|=4,Ye(i)})},this.sub=function(a){r.add(a);var i=a.componentWillUnmount;a.componentWillUnmount=function(){r.delete(a),i&&i.call(a)}}),n.children}return t.__c="__cC"+At++,t.__=e,t.Provider=(t.Consumer=function(n,r){return n.children(r)}).contextType=t,t}M={__e:function(e,t,n,r){for(var o,a,i;t=t.__;)if((o=t.__c)&&(t=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(a=o.constructor)&&a.getDerivedStateFromError)&&o.setState(a.getDerivedStateFromError(e)),o.componentDidCatch&&(o.componentDidCatch(e,r||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(c){e=c}}throw Be=0,e}},kt=0,Ne.prototype.setState=function(e,t){var n=this.__s;n&&n!=this.state||(n=this.__s=se({},this.state)),typeof e=="function"&&(e=e(se({},n),this.props)),e&&(se(n,e),this.__v&&(t&&this.__k.push(t),Ye(this)))},Ne.prototype.forceUpdate=function(e){this.__v&&(this.__g|=4,e&&this.__h.push(e),Ye(this))},Ne.prototype.render=ne,ee=[],Be=0,Et=function(e,t){return e.__v.__b-t.__v.__b},Te=Symbol(),Ct=/(PointerCapture)$|Capture$/i,at=0,Xe={},At=0;var $n=Symbol.for("pv"),In=0;function s(e,t,n,r,o,a){t||(t={});var i,c,m=t;if("ref"in m&&typeof e!="function")for(c in m={},t)c=="ref"?i=t[c]:m[c]=t[c];var g={type:e,props:m,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:$n,__v:--In,__i:-1,__u:0};return M.vnode&&M.vnode(g),g}var qt,T,pt,Ke=Object.is,ve=0,Vt=[],Ve=[],L=M,_t=L.__r,ht=L.diffed,yt=L.__c,bt=L.unmount;function le(e){var t=qt++;L.__h&&L.__h(T,t,ve||e),ve=0;var n=T.__H||(T.__H={__:[],__h:[]});return n.__[t]||(n.__[t]={})}function G(e){return ve=1,Mn(Ht,e)}function Mn(e,t,n){var r,o=le(2);return o.t=e,o.__c||(o.__=[Ht(void 0,t),function(a){var i=(o.__N||o.__)[0],c=o.t(i,a);Ke(i,c)||(o.__N=[c,o.__[1]],o.__c.setState({}))}],o.__c=T,T.__f||(T.__f=!0,T.shouldComponentUpdate=(r=T.shouldComponentUpdate,function(a,i,c){var m=this.__H;if(!m)return!0;var g=!1,l=this.props!=a;if(m.__.some(function(f){f.__N&&(g=!0,Ke(f.__[0],f.__N[0])||(l=!0))}),r){var _=r.call(this,a,i,c);return g?_||l:_}return!g||l}))),o.__}function F(e,t){var n=le(3);!L.__s&&ut(n.__H,t)&&(n.__P=!0,n.__=e,n.u=t,T.__H.__h.push(n))}function kn(e,t){var n=le(4);!L.__s&&ut(n.__H,t)&&(n.__P=!1,n.__=e,n.u=t,T.__h.push(n))}function ue(e){return ve=5,Qt(function(){return{current:e}},[])}function Qt(e,t){var n=le(7);return ut(n.__H,t)&&(n.__=e(),n.__H=t),n.__}function En(e,t){return ve=8,Qt(function(){return e},t)}function Ft(e){var t=T.context[e.__c],n=le(9);return n.c=e,t?(n.__==null&&(n.__=!0,t.sub(T)),t.props.value):e.__}function Cn(e){var t=le(10),n=G();return t.__=e,T.componentDidCatch||(T.componentDidCatch=function(r,o){t.__&&t.__(r,o),n[1](r)}),[n[0],function(){return n[1]()}]}function An(){for(var e=le(11),t=T.__v;!e.__;){var n=t.__c||t,r=n.__m||!t.__&&(n.__m=["P0",0]);r&&(e.__=r[0]+"-"+r[1]++),t=t.__}return e.__}function Wt(e){for(var t,n=[],r=function(){try{we(t)}catch(o){e?L.__e(o,{__:(t=t.__P)&&t.__v}):(t.__c=function(){throw o},n.push(t))}};t=Ve.shift();)r();Ve=n}function Pn(){var e;do for(Wt(1);e=Vt.shift();){var t=e.__H;if(e.__P&&t)try{t.__h.some(we),t.__h.some(Ze),t.__h=[]}catch(n){t.__h=[],L.__e(n,e.__v)}}while(Ve.length)}L.__k=Wt,L.__r=function(e){_t&&_t(e);var t=e.__c,n=t.__H;n&&(T==t?t.__h=[]:(n.__h.some(we),n.__h.some(Ze)),n.__h=[],n.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})),T=t,qt=0},L.diffed=function(e){ht&&ht(e);var t=e.__c;t&&t.__H&&(t.__H.__h.length&&vt(Vt.push(t)),t.__H.__.some(function(n){n.u&&(n.__H=n.u)})),T=null},L.__c=function(e,t){t.some(function(n){try{n.__h.some(we),n.__h=n.__h.filter(function(r){return!r.__||Ze(r)})}catch(r){n.__h=[function(){throw r}]}}),yt&&yt(e,t)},L.unmount=function(e){bt&&bt(e);var t,n,r=e.__c;r&&r.__H&&(r.__H.__.some(function(o){try{if(o.__P&&o.__c){if(n===void 0){for(n=e.__;n&&(!n.__c||!n.__c.__P);)n=n.__;n=n&&n.__c}o.__P=n,vt(Ve.push(o))}else we(o)}catch(a){t=a}}),r.__H=void 0,t&&L.__e(t,r.__v))};var wt=typeof requestAnimationFrame=="function";function Ln(e){var t=function(){clearTimeout(n),wt&&cancelAnimationFrame(r),setTimeout(e)},n=setTimeout(t,35),r=wt&&requestAnimationFrame(t)}function vt(e){e!=1&&pt==L.requestAnimationFrame||((pt=L.requestAnimationFrame)||Ln)(Pn)}function we(e){var t=e.__c;typeof t=="function"&&(e.__c=void 0,t())}function Ze(e){e.__c=e.__()}function ut(e,t){return!e||e.length!=t.length||t.some(function(n,r){return!Ke(n,e[r])})}function Ht(e,t){return typeof t=="function"?t(e):t}class u extends String{__apiType;value;__meta__;constructor(t,n){super(t),this.value=t,this.__meta__=n}toString(){return this.value}}new u(`
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:"Paging"});new u(`
    fragment BotHealth on BotStatus {
  desired
  state
  latencyMs
  seenAt
  missingPermissions
  readsMessages
  backlog
  failed
  undelivered
}
    `,{fragmentName:"BotHealth"});new u(`
    fragment MemberRef on Member {
  id
  discordID
  name
}
    `,{fragmentName:"MemberRef"});new u(`
    fragment BotWork on Action {
  id
  kind
  state
  attempt
  error
  createdAt
  category {
    name
  }
  resource {
    id
    title
  }
  member {
    ...MemberRef
  }
  case {
    id
    number
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`,{fragmentName:"BotWork"});new u(`
    fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}
    `,{fragmentName:"LibraryFile"});new u(`
    fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`,{fragmentName:"LibraryCard"});new u(`
    fragment LibraryDetail on Resource {
  ...LibraryCard
  link
  version
  updatedAt
  postURL
  viewerCanEdit
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`,{fragmentName:"LibraryDetail"});new u(`
    fragment LibraryVersion on ResourceVersion {
  number
  title
  description
  link
  categoryName
  tagNames
  createdAt
  editor {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`,{fragmentName:"LibraryVersion"});new u(`
    fragment LogLine on Event {
  id
  kind
  actor {
    ...MemberRef
  }
  targetID
  targetName
  before
  after
  reason
  createdAt
  target {
    __typename
    ... on Member {
      discordID
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`,{fragmentName:"LogLine"});new u(`
    fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}
    `,{fragmentName:"QueueCaseRow"});new u(`
    fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
    next {
      kind
      minutes
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`,{fragmentName:"QueuePerson"});new u(`
    fragment QueueCase on Case {
  ...QueueCaseRow
  reportedVersion
  targetRemoved
  reason
  decidedBy {
    ...MemberRef
  }
  author {
    ...QueuePerson
  }
  resource {
    id
    description
    link
    url
    status
    version
    usefulCount
    uselessCount
    category {
      name
    }
    tags {
      name
    }
    files {
      id
      name
      size
      path
      contentType
    }
  }
  message {
    url
    authorDiscordID
    fileNames
  }
  evidence {
    voteCount
    resourceCount
    from
    until
    target {
      ...MemberRef
    }
    suspects {
      member {
        ...MemberRef
      }
      accountCreatedAt
      inCase
      inAll
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
    next {
      kind
      minutes
    }
  }
}`,{fragmentName:"QueueCase"});new u(`
    fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`,{fragmentName:"QueueAppealRow"});new u(`
    fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  createdAt
  endsAt
  endedAt
  liftCause
  appeal {
    id
    status
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`,{fragmentName:"SanctionRow"});new u(`
    fragment QueueAppeal on Appeal {
  ...QueueAppealRow
  answer
  decidedBy {
    ...MemberRef
  }
  sanction {
    ...SanctionRow
    member {
      ...QueuePerson
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
    next {
      kind
      minutes
    }
  }
}
fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  createdAt
  endsAt
  endedAt
  liftCause
  appeal {
    id
    status
  }
}`,{fragmentName:"QueueAppeal"});new u(`
    fragment RewardsQuest on QuestProgress {
  value
  completed
  endsAt
  quest {
    id
    name
    period
    measure
    target
    xp
  }
}
    `,{fragmentName:"RewardsQuest"});new u(`
    fragment RewardsLevel on Member {
  xp
  level
  xpBalance
  nextLevelCost
  seasonXP
  position
  grade {
    name
  }
  podium {
    place
    season
  }
}
    `,{fragmentName:"RewardsLevel"});new u(`
    fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}
    `,{fragmentName:"RewardsBadge"});new u(`
    fragment RewardsEarned on EarnedBadge {
  earnedAt
  badge {
    ...RewardsBadge
  }
}
    fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}`,{fragmentName:"RewardsEarned"});new u(`
    fragment RewardsStanding on Standing {
  position
  xp
  member {
    ...MemberRef
    level
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`,{fragmentName:"RewardsStanding"});new u(`
    fragment SanctionWarnings on Warnings {
  ladder {
    key
    name
    lifts
  }
  member {
    ...MemberRef
  }
  count
  lastWarnedAt
  next {
    kind
    minutes
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`,{fragmentName:"SanctionWarnings"});new u(`
    fragment SanctionOwn on Sanction {
  id
  kind
  minutes
  state
  reason
  createdAt
  endsAt
  endedAt
  liftCause
  appeal {
    status
    text
    answer
    createdAt
  }
}
    `,{fragmentName:"SanctionOwn"});new u(`
    fragment SettingsTag on Tag {
  id
  name
  resourceCount
  category {
    id
    name
  }
}
    `,{fragmentName:"SettingsTag"});new u(`
    fragment SettingsQuest on Quest {
  id
  name
  french: name(locale: FR)
  english: name(locale: EN)
  period
  measure
  target
  xp
  defaultTarget
  defaultXP
  enabled
}
    `,{fragmentName:"SettingsQuest"});const Tn=new u(`
    query SignedIn {
  server {
    discordSignIn
  }
  account {
    discordID
    memberships {
      guildID
      name
      rank
    }
  }
}
    `),xn=new u(`
    query Session {
  viewer {
    rank
    maySanction
    member {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`),Nn=new u(`
    subscription LiveStats {
  stats {
    resourcesShared
    votes
    reportsOpen
    reportsHandled
    activeMembers
    xpGiven
    sanctionsRunning
    sanctionsFailed
    casesOpen
    oldestCaseAt
    appealsOpen
    bot {
      ...BotHealth
    }
  }
}
    fragment BotHealth on BotStatus {
  desired
  state
  latencyMs
  seenAt
  missingPermissions
  readsMessages
  backlog
  failed
  undelivered
}`),Dr=new u(`
    query StaffMemberSearch($search: String!) {
  members(search: $search, first: 6) {
    edges {
      node {
        ...MemberRef
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`),$r=new u(`
    query StaffMemberByID($discordID: Snowflake!) {
  member(discordID: $discordID) {
    ...MemberRef
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`),Ir=new u(`
    query BotActions($state: ActionState!, $first: Int, $after: Cursor) {
  actions(state: $state, first: $first, after: $after) {
    edges {
      node {
        ...BotWork
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment BotWork on Action {
  id
  kind
  state
  attempt
  error
  createdAt
  category {
    name
  }
  resource {
    id
    title
  }
  member {
    ...MemberRef
  }
  case {
    id
    number
  }
}`),Mr=new u(`
    mutation BotRetry($id: ID!) {
  retryAction(id: $id) {
    id
  }
}
    `),kr=new u(`
    mutation BotControl($action: BotAction!) {
  controlBot(action: $action) {
    desired
  }
}
    `),Er=new u(`
    query LibraryResources($search: String, $where: ResourceFilter, $orderBy: ResourceOrder!, $after: Cursor) {
  resources(
    search: $search
    where: $where
    orderBy: $orderBy
    first: 24
    after: $after
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...LibraryCard
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`),Cr=new u(`
    query LibraryCategories {
  categories {
    id
    name
    description
    writeRank
    archived
  }
}
    `),Ar=new u(`
    query LibraryTags($categoryID: ID) {
  tags(categoryID: $categoryID, first: 30) {
    edges {
      node {
        name
        resourceCount
      }
    }
  }
}
    `),Pr=new u(`
    query LibraryAuthor($discordID: Snowflake!) {
  member(discordID: $discordID) {
    name
  }
}
    `),Lr=new u(`
    query LibraryResource($id: ID!, $staff: Boolean!) {
  node(id: $id) {
    __typename
    ... on Resource {
      ...LibraryDetail
      openCase @include(if: $staff) {
        id
        number
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}
fragment LibraryDetail on Resource {
  ...LibraryCard
  link
  version
  updatedAt
  postURL
  viewerCanEdit
}`),Tr=new u(`
    query LibraryVersions($id: ID!, $after: Cursor) {
  node(id: $id) {
    __typename
    ... on Resource {
      versions(after: $after) {
        totalCount
        pageInfo {
          ...Paging
        }
        edges {
          node {
            ...LibraryVersion
          }
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}
fragment LibraryVersion on ResourceVersion {
  number
  title
  description
  link
  categoryName
  tagNames
  createdAt
  editor {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}`),xr=new u(`
    query LibraryReportCategories {
  reportCategories {
    id
    name
  }
}
    `),Nr=new u(`
    mutation LibraryShare($input: ShareResourceInput!) {
  shareResource(input: $input) {
    id
  }
}
    `),Or=new u(`
    mutation LibraryUpdate($id: ID!, $input: UpdateResourceInput!) {
  updateResource(id: $id, input: $input) {
    id
  }
}
    `),Br=new u(`
    mutation LibraryDelete($id: ID!, $reason: String) {
  deleteResource(id: $id, reason: $reason) {
    id
  }
}
    `),Ur=new u(`
    mutation LibraryRestore($id: ID!) {
  restoreResource(id: $id) {
    id
  }
}
    `),qr=new u(`
    mutation LibraryMarkObsolete($id: ID!) {
  markObsolete(id: $id) {
    id
  }
}
    `),Vr=new u(`
    mutation LibraryClearObsolete($id: ID!) {
  clearObsolete(id: $id) {
    id
  }
}
    `),Qr=new u(`
    mutation LibraryVote($id: ID!, $value: VoteValue) {
  vote(resourceID: $id, value: $value) {
    id
  }
}
    `),Fr=new u(`
    mutation LibraryReport($input: ReportResourceInput!) {
  reportResource(input: $input) {
    id
  }
}
    `),Wr=new u(`
    query LogLines($where: EventFilter, $first: Int, $after: Cursor) {
  events(where: $where, first: $first, after: $after) {
    edges {
      node {
        ...LogLine
      }
    }
    pageInfo {
      ...Paging
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment LogLine on Event {
  id
  kind
  actor {
    ...MemberRef
  }
  targetID
  targetName
  before
  after
  reason
  createdAt
  target {
    __typename
    ... on Member {
      discordID
    }
  }
}`),Hr=new u(`
    query LogTargetName($targetID: ID!) {
  events(where: {targetID: $targetID}, first: 1) {
    edges {
      node {
        targetName
      }
    }
  }
}
    `),zr=new u(`
    subscription LogTail($where: EventFilter, $afterID: ID) {
  eventRecorded(where: $where, afterID: $afterID) {
    ...LogLine
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment LogLine on Event {
  id
  kind
  actor {
    ...MemberRef
  }
  targetID
  targetName
  before
  after
  reason
  createdAt
  target {
    __typename
    ... on Member {
      discordID
    }
  }
}`),jr=new u(`
    query MembersList($search: String, $rank: Rank, $activeSince: Time, $after: Cursor) {
  members(search: $search, rank: $rank, activeSince: $activeSince, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...MemberRef
        rank
        level
        xp
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),Gr=new u(`
    query MemberProfile($discordID: Snowflake!, $staff: Boolean!, $sanctioner: Boolean!) {
  member(discordID: $discordID) {
    ...MemberRef
    ...RewardsLevel
    rank
    badges {
      ...RewardsEarned
    }
    present @include(if: $sanctioner)
    record @include(if: $staff) {
      resourcesShared
      resourcesRemoved
      casesUpheld
      cautions
      reportsUpheld
      reportsDismissed
      reportsUnjustified
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}
fragment RewardsLevel on Member {
  xp
  level
  xpBalance
  nextLevelCost
  seasonXP
  position
  grade {
    name
  }
  podium {
    place
    season
  }
}
fragment RewardsEarned on EarnedBadge {
  earnedAt
  badge {
    ...RewardsBadge
  }
}`),Jr=new u(`
    query MemberLedger($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    ledger(after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      edges {
        node {
          amount
          reason
          label
          createdAt
          resource {
            id
            title
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),Xr=new u(`
    query MemberReports($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    reports(after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      edges {
        node {
          id
          comment
          outcome
          createdAt
          category {
            name
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),Yr=new u(`
    query MemberCases($discordID: Snowflake!, $decided: Boolean!, $after: Cursor) {
  cases(aboutDiscordID: $discordID, decided: $decided, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        id
        number
        kind
        verdict
        createdAt
        resource {
          title
        }
        tallies {
          count
          category {
            name
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),Kr=new u(`
    query MemberWarnings($discordID: Snowflake!) {
  member(discordID: $discordID) {
    warnings {
      count
      ladder {
        key
        name
      }
      next {
        kind
        minutes
      }
    }
  }
}
    `),Zr=new u(`
    query MemberSanctions($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    sanctions(after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      edges {
        node {
          ...SanctionRow
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  createdAt
  endsAt
  endedAt
  liftCause
  appeal {
    id
    status
  }
}`),eo=new u(`
    mutation MemberAdjustXp($discordID: Snowflake!, $amount: Int!, $reason: String!) {
  adjustXP(discordID: $discordID, amount: $amount, reason: $reason) {
    id
  }
}
    `),to=new u(`
    mutation MemberSetRank($discordID: Snowflake!, $rank: Rank!) {
  setRank(discordID: $discordID, rank: $rank) {
    id
  }
}
    `),no=new u(`
    query OverviewTrends($days: Int!) {
  trends(days: $days) {
    figure
    since
    total
    days {
      day
      count
    }
  }
}
    `),ro=new u(`
    query OverviewWeek {
  trends(days: 7) {
    since
  }
}
    `),oo=new u(`
    query OverviewVotes($since: Time, $after: Cursor) {
  votes(since: $since, after: $after) {
    edges {
      node {
        voter {
          ...MemberRef
        }
        value
        castAt
        resource {
          id
          title
        }
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),ao=new u(`
    query OverviewLedger($since: Time, $after: Cursor) {
  ledger(since: $since, after: $after) {
    edges {
      node {
        member {
          ...MemberRef
        }
        amount
        reason
        label
        createdAt
        resource {
          id
          title
        }
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),io=new u(`
    query QueueCases($decided: Boolean!, $about: Snowflake, $since: Time, $after: Cursor) {
  cases(decided: $decided, aboutDiscordID: $about, since: $since, after: $after) {
    edges {
      node {
        ...QueueCaseRow
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}`),so=new u(`
    query QueueCase($id: ID!) {
  node(id: $id) {
    __typename
    ...QueueCase
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
    next {
      kind
      minutes
    }
  }
}
fragment QueueCase on Case {
  ...QueueCaseRow
  reportedVersion
  targetRemoved
  reason
  decidedBy {
    ...MemberRef
  }
  author {
    ...QueuePerson
  }
  resource {
    id
    description
    link
    url
    status
    version
    usefulCount
    uselessCount
    category {
      name
    }
    tags {
      name
    }
    files {
      id
      name
      size
      path
      contentType
    }
  }
  message {
    url
    authorDiscordID
    fileNames
  }
  evidence {
    voteCount
    resourceCount
    from
    until
    target {
      ...MemberRef
    }
    suspects {
      member {
        ...MemberRef
      }
      accountCreatedAt
      inCase
      inAll
    }
  }
}`),co=new u(`
    query QueueReports($id: ID!, $after: Cursor) {
  node(id: $id) {
    __typename
    ... on Case {
      reports(first: 5, after: $after) {
        edges {
          node {
            id
            category {
              name
            }
            comment
            messageText
            createdAt
            reporter {
              ...MemberRef
              record {
                reportsUpheld
                reportsDismissed
                reportsUnjustified
              }
            }
          }
        }
        pageInfo {
          ...Paging
        }
        totalCount
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),uo=new u(`
    query QueueVersions($id: ID!) {
  node(id: $id) {
    __typename
    ... on Resource {
      versions(first: 100) {
        edges {
          node {
            number
            title
            description
            link
            files {
              id
              name
              size
              path
              contentType
            }
          }
        }
      }
    }
  }
}
    `),lo=new u(`
    mutation QueueDecide($id: ID!, $input: DecideCaseInput!) {
  decideCase(id: $id, input: $input) {
    id
  }
}
    `),mo=new u(`
    subscription QueueChanges {
  caseChanged {
    id
    number
    verdict
    decidedBy {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`),fo=new u(`
    query QueueAppeals($decided: Boolean!, $after: Cursor) {
  appeals(decided: $decided, after: $after) {
    edges {
      node {
        ...QueueAppealRow
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}`),go=new u(`
    query QueueAppeal($id: ID!) {
  node(id: $id) {
    __typename
    ...QueueAppeal
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
    next {
      kind
      minutes
    }
  }
}
fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}
fragment QueueAppeal on Appeal {
  ...QueueAppealRow
  answer
  decidedBy {
    ...MemberRef
  }
  sanction {
    ...SanctionRow
    member {
      ...QueuePerson
    }
  }
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  createdAt
  endsAt
  endedAt
  liftCause
  appeal {
    id
    status
  }
}`),po=new u(`
    mutation QueueAnswer($id: ID!, $accept: Boolean!, $answer: String) {
  decideAppeal(id: $id, accept: $accept, answer: $answer) {
    id
  }
}
    `),_o=new u(`
    subscription QueueAnswers {
  eventRecorded(where: {kind: APPEAL_DECIDED}) {
    targetName
    actor {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`),ho=new u(`
    query RewardsProgress {
  viewer {
    member {
      ...RewardsLevel
      questProgress {
        ...RewardsQuest
      }
      activityBonusProgress {
        ...RewardsQuest
      }
      badges {
        ...RewardsEarned
      }
      badgeProgress {
        value
        badge {
          ...RewardsBadge
        }
      }
      preferences {
        muteRewards
        hideFromLeaderboard
        autoLevelUp
      }
    }
  }
}
    fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}
fragment RewardsQuest on QuestProgress {
  value
  completed
  endsAt
  quest {
    id
    name
    period
    measure
    target
    xp
  }
}
fragment RewardsLevel on Member {
  xp
  level
  xpBalance
  nextLevelCost
  seasonXP
  position
  grade {
    name
  }
  podium {
    place
    season
  }
}
fragment RewardsEarned on EarnedBadge {
  earnedAt
  badge {
    ...RewardsBadge
  }
}`),yo=new u(`
    query RewardsSeasons {
  seasons {
    key
    endsAt
    closed
  }
}
    `),bo=new u(`
    query RewardsBoard($season: String, $after: Cursor) {
  leaderboard(season: $season, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...RewardsStanding
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment RewardsStanding on Standing {
  position
  xp
  member {
    ...MemberRef
    level
  }
}`),wo=new u(`
    query RewardsOwnStanding($season: String) {
  viewer {
    member {
      preferences {
        hideFromLeaderboard
      }
      standing(season: $season) {
        ...RewardsStanding
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment RewardsStanding on Standing {
  position
  xp
  member {
    ...MemberRef
    level
  }
}`),vo=new u(`
    mutation RewardsLevelUp($all: Boolean!) {
  levelUp(all: $all) {
    level
  }
}
    `),So=new u(`
    mutation RewardsSetPreferences($input: PreferencesInput!) {
  setPreferences(input: $input) {
    id
  }
}
    `),Ro=new u(`
    query SanctionList($where: SanctionFilter, $after: Cursor) {
  sanctions(where: $where, after: $after) {
    edges {
      node {
        ...SanctionRow
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  createdAt
  endsAt
  endedAt
  liftCause
  appeal {
    id
    status
  }
}`),Do=new u(`
    query SanctionLadders {
  ladders {
    key
    name
    retired
    reasonRequired
    steps {
      kind
      minutes
    }
  }
}
    `),$o=new u(`
    query SanctionSummary {
  sanctionFigures(days: 30) {
    activeWarnings
    membersInJail
    running
    steps {
      ladder {
        key
        name
      }
      step
      members
    }
    days {
      day
      count
    }
  }
}
    `),Io=new u(`
    query SanctionStanding($ladder: String!, $discordID: Snowflake!) {
  warnings(ladder: $ladder, discordID: $discordID) {
    count
    next {
      kind
      minutes
    }
  }
}
    `),Mo=new u(`
    query SanctionWarned($ladder: String!, $after: Cursor) {
  warned(ladder: $ladder, after: $after) {
    edges {
      node {
        ...SanctionWarnings
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionWarnings on Warnings {
  ladder {
    key
    name
    lifts
  }
  member {
    ...MemberRef
  }
  count
  lastWarnedAt
  next {
    kind
    minutes
  }
}`),ko=new u(`
    query SanctionsOfMine($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    sanctions(after: $after) {
      edges {
        node {
          ...SanctionOwn
        }
      }
      pageInfo {
        ...Paging
      }
      totalCount
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionOwn on Sanction {
  id
  kind
  minutes
  state
  reason
  createdAt
  endsAt
  endedAt
  liftCause
  appeal {
    status
    text
    answer
    createdAt
  }
}`),Eo=new u(`
    mutation SanctionGive($input: SanctionMemberInput!) {
  sanctionMember(input: $input) {
    id
  }
}
    `),Co=new u(`
    mutation SanctionLift($id: ID!, $reason: String) {
  liftSanction(id: $id, reason: $reason) {
    id
  }
}
    `),Ao=new u(`
    mutation SanctionRetry($id: ID!) {
  retrySanction(id: $id) {
    id
  }
}
    `),Po=new u(`
    mutation SanctionReset($input: ResetWarningsInput!) {
  resetWarnings(input: $input) {
    id
  }
}
    `),Lo=new u(`
    mutation SanctionAppeal($id: ID!, $text: String!) {
  appealSanction(id: $id, text: $text) {
    id
  }
}
    `),To=new u(`
    query SettingsGeneral {
  community {
    locale
    timeZone
    logChannelID
    alertChannelID
  }
  channels {
    channelID
    name
    kind
  }
}
    `),xo=new u(`
    mutation SettingsUpdateCommunity($input: UpdateCommunityInput!) {
  updateCommunity(input: $input) {
    id
  }
}
    `),No=new u(`
    query SettingsRoles {
  roles {
    roleID
    name
    rank
    administrator
    maySanction
  }
}
    `),Oo=new u(`
    mutation SettingsMapRole($roleID: Snowflake!, $rank: Rank!) {
  mapRole(roleID: $roleID, rank: $rank) {
    roleID
  }
}
    `),Bo=new u(`
    mutation SettingsUnmapRole($roleID: Snowflake!) {
  unmapRole(roleID: $roleID) {
    roleID
  }
}
    `),Uo=new u(`
    mutation SettingsAuthoriseRole($roleID: Snowflake!, $maySanction: Boolean!) {
  authoriseRole(roleID: $roleID, maySanction: $maySanction) {
    roleID
  }
}
    `),qo=new u(`
    query SettingsCategories {
  categories {
    id
    name
    description
    readRank
    writeRank
    archived
    forumID
  }
  channels {
    channelID
    name
    kind
  }
}
    `),Vo=new u(`
    mutation SettingsCreateCategory($input: CreateCategoryInput!) {
  createCategory(input: $input) {
    id
  }
}
    `),Qo=new u(`
    mutation SettingsUpdateCategory($id: ID!, $input: UpdateCategoryInput!) {
  updateCategory(id: $id, input: $input) {
    id
  }
}
    `),Fo=new u(`
    query SettingsTags($categoryID: ID, $search: String, $after: Cursor) {
  tags(categoryID: $categoryID, search: $search, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...SettingsTag
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SettingsTag on Tag {
  id
  name
  resourceCount
  category {
    id
    name
  }
}`),Wo=new u(`
    mutation SettingsRenameTag($id: ID!, $name: String!) {
  renameTag(id: $id, name: $name) {
    id
  }
}
    `),Ho=new u(`
    mutation SettingsMergeTags($id: ID!, $intoID: ID!) {
  mergeTags(id: $id, intoID: $intoID) {
    id
  }
}
    `),zo=new u(`
    query SettingsReportCategories {
  reportCategories(includeRetired: true) {
    id
    name
    french: name(locale: FR)
    english: name(locale: EN)
    priority
    threshold
    defaultThreshold
    retired
  }
}
    `),jo=new u(`
    mutation SettingsCreateReportCategory($input: CreateReportCategoryInput!) {
  createReportCategory(input: $input) {
    id
  }
}
    `),Go=new u(`
    mutation SettingsUpdateReportCategory($id: ID!, $input: UpdateReportCategoryInput!) {
  updateReportCategory(id: $id, input: $input) {
    id
  }
}
    `),Jo=new u(`
    query SettingsBlacklist($search: String, $after: Cursor) {
  blacklist(search: $search, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        id
        kind
        value
        exception
        createdAt
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),Xo=new u(`
    query SettingsScreen($text: String!) {
  screen(text: $text) {
    blocked
    entries {
      value
    }
  }
}
    `),Yo=new u(`
    mutation SettingsAddEntry($input: AddBlacklistEntryInput!) {
  addBlacklistEntry(input: $input) {
    id
  }
}
    `),Ko=new u(`
    mutation SettingsRemoveEntry($id: ID!) {
  removeBlacklistEntry(id: $id) {
    id
  }
}
    `),Zo=new u(`
    query SettingsNumbers {
  settings {
    key
    value
    default
    min
    max
  }
}
    `),ea=new u(`
    mutation SettingsSetNumber($key: SettingKey!, $value: Int) {
  setSetting(key: $key, value: $value) {
    key
  }
}
    `),ta=new u(`
    query SettingsQuests {
  quests(includeDisabled: true) {
    ...SettingsQuest
  }
  activityBonus {
    ...SettingsQuest
  }
}
    fragment SettingsQuest on Quest {
  id
  name
  french: name(locale: FR)
  english: name(locale: EN)
  period
  measure
  target
  xp
  defaultTarget
  defaultXP
  enabled
}`),na=new u(`
    query SettingsBadges {
  badges(includeDisabled: true) {
    id
    name
    french: name(locale: FR)
    english: name(locale: EN)
    measure
    target
    xp
    defaultTarget
    defaultXP
    enabled
  }
}
    `),ra=new u(`
    mutation SettingsCreateQuest($period: QuestPeriod!, $input: CreateGoalInput!) {
  createQuest(period: $period, input: $input) {
    id
  }
}
    `),oa=new u(`
    mutation SettingsUpdateQuest($id: ID!, $input: UpdateGoalInput!) {
  updateQuest(id: $id, input: $input) {
    id
  }
}
    `),aa=new u(`
    mutation SettingsCreateBadge($input: CreateGoalInput!) {
  createBadge(input: $input) {
    id
  }
}
    `),ia=new u(`
    mutation SettingsUpdateBadge($id: ID!, $input: UpdateGoalInput!) {
  updateBadge(id: $id, input: $input) {
    id
  }
}
    `),sa=new u(`
    query SettingsSuggestions($status: SuggestionStatus, $after: Cursor) {
  suggestions(status: $status, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        id
        text
        status
        reason
        createdAt
        author {
          ...MemberRef
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),ca=new u(`
    mutation SettingsDecideSuggestion($id: ID!, $approve: Boolean!, $reason: String) {
  decideSuggestion(id: $id, approve: $approve, reason: $reason) {
    id
  }
}
    `),ua=new u(`
    query SettingsLadders {
  ladders {
    key
    name
    french: name(locale: FR)
    english: name(locale: EN)
    builtIn
    reasonRequired
    lifts
    retired
    steps {
      kind
      minutes
    }
    defaultSteps {
      kind
      minutes
    }
  }
}
    `),da=new u(`
    mutation SettingsCreateLadder($input: CreateLadderInput!) {
  createLadder(input: $input) {
    key
  }
}
    `),la=new u(`
    mutation SettingsUpdateLadder($key: String!, $input: UpdateLadderInput!) {
  updateLadder(key: $key, input: $input) {
    key
  }
}
    `),ma=new u(`
    query SettingsTokens {
  tokens {
    id
    name
    scope
    createdAt
    member {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`),fa=new u(`
    mutation SettingsCreateToken($name: String!, $scope: TokenScope!) {
  createToken(name: $name, scope: $scope) {
    secret
  }
}
    `),ga=new u(`
    mutation SettingsRevokeToken($id: ID!) {
  revokeToken(id: $id) {
    id
  }
}
    `);function me(e){const t=new Set;return{get:()=>e,set(n){if(n!==e){e=n;for(const r of[...t])r()}},watch(n){return t.add(n),()=>t.delete(n)}}}function zt(e,t,n){const r=`ruche.${e}`,o=me(n);try{o.set(t.find(a=>a===localStorage.getItem(r))??n),o.watch(()=>localStorage.setItem(r,o.get()))}catch{}return o}function fe(e){const[,t]=G(e.get());return kn(()=>{const n=()=>t(e.get());return n(),e.watch(n)},[e]),e.get()}const dt=me(location.href),On=/^\/(graphql|files|appeal|auth|licences\.txt)(\/|$)/;function Ie(e,{replace:t=!1}={}){history[t?"replaceState":"pushState"](null,"",e),dt.set(location.href)}function Bn(){addEventListener("popstate",()=>dt.set(location.href)),addEventListener("click",e=>{const t=e.target instanceof Element?e.target.closest("a"):null;!(t instanceof HTMLAnchorElement)||e.defaultPrevented||e.button||e.metaKey||e.ctrlKey||e.shiftKey||e.altKey||t.target||t.hash||t.hasAttribute("download")||t.origin!==location.origin||On.test(t.pathname)||(e.preventDefault(),Ie(t.href))})}function Me(){return new URL(fe(dt))}function ke(e,t={}){const n=new URLSearchParams(Object.entries(t).flatMap(([r,o])=>o==null||o===""?[]:[[r,`${o}`]])).toString();return n?`${e}?${n}`:e}function Un(e){return ke(location.pathname,{...Object.fromEntries(new URLSearchParams(location.search)),...e})}function pa(){return[Object.fromEntries(Me().searchParams),(t,n)=>Ie(Un(t),n)]}function Ee(){return/^\/c\/(\d+)/.exec(location.pathname)?.[1]}function Se(e,t){return ke(`/c/${Ee()}/${e}`,t)}function St(e,t){const[n,r]=[e.split("/"),t.replace(/\/$/,"").split("/")];if(n.length!==r.length)return null;const o={};for(const[a,i]of n.entries())if(i.startsWith(":")&&r[a])o[i.slice(1)]=r[a];else if(i!==r[a])return null;return o}const qn=navigator.languages.find(e=>/^(fr|en)\b/.test(e)),J=zt("language",["fr","en"],qn?.startsWith("en")?"en":"fr");function Z(e,t){return new Proxy(e,{get:(n,r)=>(J.get()==="fr"?t:e)[r]})}function te(e,t){return e.toLocaleString(J.get(),t)}function _a(e){return te(e,{signDisplay:"exceptZero"})}function ha(e,t,n=`${t}s`){return`${te(e)} ${new Intl.PluralRules(J.get()).select(e)==="one"?t:n}`}function ya(e){return new Date(e).toLocaleString(J.get(),{dateStyle:"medium",timeStyle:"short"})}function ba(e){return new Date(e).toLocaleDateString(J.get(),{day:"numeric",month:"short",timeZone:"UTC"})}const et=[["year",365*86400],["month",30*86400],["day",86400],["hour",3600],["minute",60]];function wa(e,t){const n=(Date.parse(e)-t)/1e3,r=new Intl.RelativeTimeFormat(J.get(),{numeric:"auto"}),o=et.find(([,a])=>Math.abs(n)>=a*(a>3600?2:1));return o?r.format(Math.round(n/o[1]),o[0]):r.format(0,"second")}function Vn(e){const[t,n]=et.slice(2).find(([,r])=>e*60%r===0)??et[4];return te(e*60/n,{style:"unit",unit:t,unitDisplay:"long"})}function va(e){const[t,n]=e>=1e6?["megabyte",e/1e6]:["kilobyte",Math.max(e/1e3,.1)];return te(n,{style:"unit",unit:t,maximumFractionDigits:1})}const X=Z({cancel:"Cancel",close:"Close",save:"Save",retry:"Retry",loading:"Loading…",loadFailed:"This couldn’t be loaded",unreachable:"The server can’t be reached. Check your connection, then try again.",more:"Show more",shown:(e,t)=>`${te(e)} of ${te(t)}`,all:"All",reason:"Reason",member:"Member",formerMember:"Former member",when:"When",forGood:"for good"},{cancel:"Annuler",close:"Fermer",save:"Enregistrer",retry:"Réessayer",loading:"Chargement…",loadFailed:"Le chargement a échoué",unreachable:"Le serveur est injoignable. Vérifie ta connexion, puis réessaie.",more:"Afficher la suite",shown:(e,t)=>`${te(e)} sur ${te(t)}`,all:"Tout",reason:"Raison",member:"Membre",formerMember:"Ancien membre",when:"Quand",forGood:"sans fin"}),jt=Z({VISITOR:"Visitor",NEWCOMER:"Newcomer",MEMBER:"Member",MODERATOR:"Moderator",ADMIN:"Admin",OWNER:"Owner"},{VISITOR:"Visiteur",NEWCOMER:"Nouveau",MEMBER:"Membre",MODERATOR:"Modérateur",ADMIN:"Admin",OWNER:"Propriétaire"}),Sa=Z({ACTIVE:"Active",OBSOLETE:"Obsolete",DELETED:"Deleted",REMOVED:"Removed"},{ACTIVE:"Active",OBSOLETE:"Obsolète",DELETED:"Supprimée",REMOVED:"Retirée"}),Ra=Z({UPHELD:"Upheld",DISMISSED:"Dismissed",UNJUSTIFIED:"Unjustified"},{UPHELD:"Retenu",DISMISSED:"Classé sans suite",UNJUSTIFIED:"Injustifié"}),Qn=Z({TIMEOUT:"Timeout",BAN_ROLE:"Ban role",JAIL:"Jail",BAN:"Ban"},{TIMEOUT:"Exclusion temporaire",BAN_ROLE:"Rôle de ban",JAIL:"Prison",BAN:"Bannissement"}),Da=Z({PENDING:"Pending",APPLIED:"In force",FAILED:"Failed",EXPIRED:"Over",LIFTED:"Lifted"},{PENDING:"En attente",APPLIED:"En cours",FAILED:"Échouée",EXPIRED:"Terminée",LIFTED:"Levée"});function $a({kind:e,minutes:t}){return`${Qn[e]}, ${t==null?X.forGood:Vn(t)}`}const Ia=Z({SHARE:"Share",USEFUL_VOTE:"Useful vote received",USELESS_VOTE:"Useless vote received",VOTE_REVERSED:"Vote taken back",RESOURCE_DELETED:"Resource deleted",RESOURCE_REMOVED:"Resource removed",RESOURCE_RESTORED:"Resource restored",REPORT_UPHELD:"Report upheld",REPORT_UNJUSTIFIED:"Unjustified report",ABUSIVE_VOTE:"Abusive vote",CHEATING:"Cheating",QUEST:"Quest",BADGE:"Badge",ACTIVITY_BONUS:"Activity bonus",ADJUSTMENT:"Adjustment"},{SHARE:"Partage",USEFUL_VOTE:"Vote utile reçu",USELESS_VOTE:"Vote inutile reçu",VOTE_REVERSED:"Vote annulé",RESOURCE_DELETED:"Ressource supprimée",RESOURCE_REMOVED:"Ressource retirée",RESOURCE_RESTORED:"Ressource restaurée",REPORT_UPHELD:"Signalement retenu",REPORT_UNJUSTIFIED:"Signalement injustifié",ABUSIVE_VOTE:"Vote abusif",CHEATING:"Triche",QUEST:"Quête",BADGE:"Badge",ACTIVITY_BONUS:"Bonus d’activité",ADJUSTMENT:"Ajustement"});class Gt extends Error{constructor(t,n={}){super(t),this.details=n,this.code=typeof n.code=="string"?n.code:"INTERNAL",this.field=typeof n.field=="string"?n.field:void 0}details;code;field}const lt=()=>new Gt(X.unreachable,{code:"NETWORK"}),de=me(0);function tt({message:e,extensions:t}){const n=new Gt(e,t);return(n.code==="FORBIDDEN"||n.code==="UNAUTHENTICATED")&&de.set(de.get()+1),n}function mt(){const e=Ee();return{"Accept-Language":J.get(),...e&&{"Ruche-Community":e}}}function Ma(e){return ke(e.path,{community:Ee()})}function Fn(e,t){const n=new Map,r=(i,c)=>i instanceof Blob?(n.set(c,i),null):Array.isArray(i)?i.map((m,g)=>r(m,`${c}.${g}`)):!i||typeof i!="object"?i:Object.fromEntries(Object.entries(i).map(([m,g])=>[m,r(g,`${c}.${m}`)])),o=JSON.stringify({query:e,variables:r(t,"variables")});if(!n.size)return o;const a=new FormData;return a.set("operations",o),a.set("map",JSON.stringify(Object.fromEntries([...n.keys()].map((i,c)=>[c,[i]])))),[...n.values()].forEach((i,c)=>a.set(`${c}`,i)),a}async function Jt(e,t,{key:n,signal:r}={}){const o=Fn(e.toString(),t),a=mt();typeof o=="string"&&(a["Content-Type"]="application/json"),n&&(a["Idempotency-Key"]=n);const i=await fetch("/graphql",{method:"POST",headers:a,body:o,signal:r}).then(c=>c.json()).catch(()=>{});if(i?.errors?.[0])throw tt(i.errors[0]);if(!i?.data)throw lt();return i.data}const nt=me(0);function Wn(){nt.set(nt.get()+1)}function Xt(e,t,n=0){const[r,o]=G(0),a=`${fe(nt)} ${r} ${n}`,[i,c]=G({}),m=ue(t);m.current=t,F(()=>{if(e===null)return;const f=new AbortController,d=p=>f.signal.aborted||c(p);return m.current(f.signal).then(p=>d({key:e,round:a,data:p}),p=>d(S=>({key:e,round:a,error:p,data:S.key===e?S.data:void 0}))),()=>f.abort()},[e,a]);const g=i.key===e,l=e!==null&&!(g&&i.round===a),_=En(()=>o(f=>f+1),[]);return{data:g?i.data:void 0,error:g&&!l?i.error:void 0,loading:l,reload:_}}function Yt(e,t){const n=t&&e.toString()+JSON.stringify(t);return Xt(n,r=>Jt(e,t,{signal:r}))}function ka(e,t,n){const r=e.toString()+JSON.stringify(t),[o,a]=G({key:r,pages:1}),i=o.key===r?o.pages:1,c=ue(null);return{...Xt(r,async g=>{const l=c.current?.key===r&&c.current.pages<i?c.current:null;let _=l?.rows??{nodes:[],total:void 0,next:null};for(let f=l?.pages??0;f<i&&(f===0||_.next);f++){const d=n(await Jt(e,{...t,after:_.next},{signal:g}));_={nodes:[..._.nodes,...d?.edges.map(p=>p.node)??[]],total:d?.totalCount,next:d?.pageInfo.hasNextPage?d.pageInfo.endCursor:null}}return c.current={key:r,pages:i,rows:_},_},i),more:()=>a({key:r,pages:i+1})}}function Ea(e,t){const n=ue(e),r=ue(void 0);F(()=>{n.current!==e&&(n.current=e,r.current??=window.setTimeout(()=>{r.current=void 0,t()},1e3))},[e,t]),F(()=>()=>clearTimeout(r.current),[])}const Hn="M12 2.5l8.2 4.75v9.5L12 21.5l-8.2-4.75v-9.5z",ze="M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0",zn={alert:"M12 3.5 2.5 20h19zM12 10v4m0 3v.01",back:"M19 12H5m6-6-6 6 6 6",book:"M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2v14",bot:"M5 8h14v11H5zM12 8V4M9 12v2m6-2v2M2 12v3m20-3v3",chart:"M4 20V11m5.3 9V4m5.4 16v-7M20 20V8",check:"m4.5 12.5 5 5 10-11",clock:`${ze}M12 7v5l3 2`,close:"M6 6l12 12M18 6 6 18",code:"m8 7-5 5 5 5m8-10 5 5-5 5M13.5 5l-3 14",copy:"M9 9h11v11H9zM15 5V4H4v11h1",down:"M12 5v14m-6-6 6 6 6-6",download:"M12 4v11m-5-5 5 5 5-5M4 20h16",edit:"M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4",external:"M14 4h6v6m0-6-9 9M18 14v6H4V6h6",file:"M6 3h8l5 5v13H6zM14 3v5h5",flag:"M5 21V4h14l-3 4.5 3 4.5H5",fold:"m6 15 6-6 6 6",forward:"M5 12h14m-6-6 6 6-6 6",hive:Hn,inbox:"M3 13l3-8h12l3 8v6H3zM3 13h5l1.5 3h5l1.5-3h5",info:`${ze}M12 11v5m0-8v.01`,list:"M9 6h11M9 12h11M9 18h11M4 6h.5M4 12h.5M4 18h.5",lock:"M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4",menu:"M4 6h16M4 12h16M4 18h16",pause:"M8 5v14m8-14v14",play:"M7 4.5v15L19 12z",plus:"M12 5v14M5 12h14",refresh:"M20 4v5h-5m4.5 0A8 8 0 1 0 20 13",scale:"M12 4v16m-4 0h8M5 7h14M5 7l-3 7a3.5 3.5 0 0 0 6 0zm14 0-3 7a3.5 3.5 0 0 0 6 0z",search:"M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5 21 21",settings:"M4 7h9m4 0h3M4 17h3m4 0h9M13 4.5h4v5h-4zM7 14.5h4v5H7z",shield:"M12 3l8 3v6c0 4.5-3 7.5-8 9-5-1.5-8-4.5-8-9V6z",signOut:"M10 4H4v16h6m0-8h11m-4-4 4 4-4 4",star:"m12 3 2.8 5.9 6.2.8-4.5 4.4 1.1 6.4-5.6-3.1-5.6 3.1 1.1-6.4L3 9.7l6.2-.8z",stop:"M6 6h12v12H6z",tag:"M3 3h8l10 10-8 8L3 11zM7.5 7.5v.01",target:`${ze}M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0`,trash:"M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",trophy:"M7 4h10v6a5 5 0 0 1-10 0zM7 6H3c0 3 1.5 5 4 5m10-5h4c0 3-1.5 5-4 5m-5 4v5m-4 0h8",unfold:"m6 9 6 6 6-6",up:"M12 19V5m-6 6 6-6 6 6",users:"M13 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M2 20c0-7 14-7 14 0m0-15.5a4 4 0 0 1 0 7m3 4c2 1 3 2.5 3 4.5"};function Re({name:e}){return s("svg",{class:"icon",viewBox:"0 0 24 24","aria-hidden":"true",children:s("path",{d:zn[e]})})}function Kt(){return s("img",{src:"/favicon.svg",alt:"",width:30,height:30})}function jn({tone:e="neutral",children:t}){return s("span",{class:`badge tone-${e}`,children:t})}function De({tone:e="info",children:t}){return s("div",{class:`notice tone-${e}`,role:e==="danger"?"alert":void 0,children:[s(Re,{name:e==="success"?"check":e==="danger"||e==="warning"?"alert":"info"}),s("div",{children:t})]})}function he({variant:e,icon:t,label:n,small:r,busy:o,class:a,children:i,onClick:c,...m}){return s("button",{type:"button",class:["button",e,r&&"small",!i&&"square",a].filter(Boolean).join(" "),"aria-label":n,title:n,"aria-disabled":o||void 0,onClick:o?g=>g.preventDefault():c,...m,children:[t&&s(Re,{name:t}),i]})}function Ce(){return s("div",{class:"skeleton",role:"status",children:[s("span",{class:"sr-only",children:X.loading}),s("i",{}),s("i",{}),s("i",{})]})}function Zt({icon:e="hive",title:t,children:n}){return s("div",{class:"empty",children:[s("span",{class:"hexagon",children:s(Re,{name:e})}),s("strong",{children:t}),n&&s("div",{class:"muted",children:n})]})}function We({error:e,retry:t}){return s(De,{tone:"danger",children:s("div",{class:"row spread",children:[s("p",{children:[s("strong",{children:[X.loadFailed,"."]})," ",e.message]}),s(he,{small:!0,icon:"refresh",onClick:t,children:X.retry})]})})}function Gn({query:e,children:t}){return s(ne,{children:[e.error&&s(We,{error:e.error,retry:e.reload}),e.data!==void 0?t(e.data):!e.error&&s(Ce,{})]})}function Ca({list:e,empty:t,children:n}){return s(Gn,{query:e,children:({nodes:r,total:o,next:a})=>s(ne,{children:[r.length?n(r):typeof t=="string"?s(Zt,{title:t}):t,a&&s("div",{class:"row more",children:[s(he,{busy:e.loading,onClick:e.more,children:X.more}),o!==void 0&&s("span",{class:"small muted",children:X.shown(r.length,o)})]})]})})}const $e=me([]);let Jn=0;const en=e=>$e.set($e.get().filter(t=>t.id!==e));function Xn(e,t="success"){const n=++Jn;$e.set([...$e.get().slice(-2),{id:n,message:e,tone:t}]),setTimeout(()=>en(n),t==="success"?5e3:12e3)}function Yn(){return s("div",{class:"toasts",role:"status","aria-atomic":"false",children:fe($e).map(({id:e,message:t,tone:n})=>s("div",{class:`toast tone-${n}`,children:[s("span",{children:t}),s(he,{variant:"quiet",small:!0,icon:"close",label:X.close,onClick:()=>en(e)})]},e))})}function B(e){return e===null?"null":Array.isArray(e)?"array":typeof e}function ae(e){return B(e)==="object"}function Kn(e){return Array.isArray(e)&&e.length>0&&e.every(t=>"message"in t)}function Rt(e,t){return e.length<124?e:t}const Zn="graphql-transport-ws";var V=(e=>(e[e.InternalServerError=4500]="InternalServerError",e[e.InternalClientError=4005]="InternalClientError",e[e.BadRequest=4400]="BadRequest",e[e.BadResponse=4004]="BadResponse",e[e.Unauthorized=4401]="Unauthorized",e[e.Forbidden=4403]="Forbidden",e[e.SubprotocolNotAcceptable=4406]="SubprotocolNotAcceptable",e[e.ConnectionInitialisationTimeout=4408]="ConnectionInitialisationTimeout",e[e.ConnectionAcknowledgementTimeout=4504]="ConnectionAcknowledgementTimeout",e[e.SubscriberAlreadyExists=4409]="SubscriberAlreadyExists",e[e.TooManyInitialisationRequests=4429]="TooManyInitialisationRequests",e))(V||{}),Q=(e=>(e.ConnectionInit="connection_init",e.ConnectionAck="connection_ack",e.Ping="ping",e.Pong="pong",e.Subscribe="subscribe",e.Next="next",e.Error="error",e.Complete="complete",e))(Q||{});function tn(e){if(!ae(e))throw new Error(`Message is expected to be an object, but got ${B(e)}`);if(!e.type)throw new Error("Message is missing the 'type' property");if(typeof e.type!="string")throw new Error(`Message is expects the 'type' property to be a string, but got ${B(e.type)}`);switch(e.type){case"connection_init":case"connection_ack":case"ping":case"pong":{if(e.payload!=null&&!ae(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object or nullish or missing, but got "${e.payload}"`);break}case"subscribe":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${B(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!ae(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object, but got ${B(e.payload)}`);if(typeof e.payload.query!="string")throw new Error(`"${e.type}" message payload expects the 'query' property to be a string, but got ${B(e.payload.query)}`);if(e.payload.variables!=null&&!ae(e.payload.variables))throw new Error(`"${e.type}" message payload expects the 'variables' property to be a an object or nullish or missing, but got ${B(e.payload.variables)}`);if(e.payload.operationName!=null&&B(e.payload.operationName)!=="string")throw new Error(`"${e.type}" message payload expects the 'operationName' property to be a string or nullish or missing, but got ${B(e.payload.operationName)}`);if(e.payload.extensions!=null&&!ae(e.payload.extensions))throw new Error(`"${e.type}" message payload expects the 'extensions' property to be a an object or nullish or missing, but got ${B(e.payload.extensions)}`);break}case"next":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${B(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!ae(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object, but got ${B(e.payload)}`);break}case"error":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${B(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!Kn(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an array of GraphQL errors, but got ${JSON.stringify(e.payload)}`);break}case"complete":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${B(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);break}default:throw new Error(`Invalid message 'type' property "${e.type}"`)}return e}function er(e,t){return tn(typeof e=="string"?JSON.parse(e,t):e)}function ye(e,t){return tn(e),JSON.stringify(e,t)}function tr(e){const{url:t,connectionParams:n,lazy:r=!0,onNonLazyError:o=console.error,lazyCloseTimeout:a=0,keepAlive:i=0,disablePong:c,connectionAckWaitTimeout:m=0,retryAttempts:g=5,retryWait:l=async function(E){const h=Math.pow(2,E);await new Promise($=>setTimeout($,h*1e3+Math.floor(Math.random()*2700+300)))},shouldRetry:_=je,on:f,webSocketImpl:d,generateID:p=function(){return"xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g,E=>{const h=Math.random()*16|0;return(E=="x"?h:h&3|8).toString(16)})},jsonMessageReplacer:S,jsonMessageReviver:I}=e;let R;if(d){if(!rr(d))throw new Error("Invalid WebSocket implementation provided");R=d}else typeof WebSocket<"u"?R=WebSocket:typeof global<"u"?R=global.WebSocket||global.MozWebSocket:typeof window<"u"&&(R=window.WebSocket||window.MozWebSocket);if(!R)throw new Error("WebSocket implementation missing; on Node you can `import WebSocket from 'ws';` and pass `webSocketImpl: WebSocket` to `createClient`");const y=R,w=(()=>{const b=(()=>{const h={};return{on($,C){return h[$]=C,()=>{delete h[$]}},emit($){"id"in $&&h[$.id]?.($)}}})(),E={connecting:f?.connecting?[f.connecting]:[],opened:f?.opened?[f.opened]:[],connected:f?.connected?[f.connected]:[],ping:f?.ping?[f.ping]:[],pong:f?.pong?[f.pong]:[],message:f?.message?[b.emit,f.message]:[b.emit],closed:f?.closed?[f.closed]:[],error:f?.error?[f.error]:[]};return{onMessage:b.on,on(h,$){const C=E[h];return C.push($),()=>{const A=C.indexOf($);A>-1&&C.splice(A,1)}},emit(h,...$){for(const C of[...E[h]])C(...$)}}})();function k(b){const E=[w.on("error",h=>{E.forEach($=>$()),b(h)}),w.on("closed",h=>{E.forEach($=>$()),b(h)})];return()=>E.forEach(h=>h())}let W,H=0,re,U=!1,oe=0,z=!1;async function j(){clearTimeout(re);const[b,E]=await(W??(W=new Promise((C,A)=>(async()=>{if(U){if(await l(oe),!H)return W=void 0,A({code:1e3,reason:"All Subscriptions Gone"});oe++}w.emit("connecting",U);const D=new y(typeof t=="function"?await t():t,Zn);let Y,ge;function Ae(){isFinite(i)&&i>0&&(clearTimeout(ge),ge=setTimeout(()=>{D.readyState===y.OPEN&&(D.send(ye({type:Q.Ping})),w.emit("ping",!1,void 0))},i))}k(N=>{W=void 0,clearTimeout(Y),clearTimeout(ge),A(N),N instanceof Dt&&(D.close(4499,"Terminated"),D.onerror=null,D.onclose=null)}),D.onerror=N=>w.emit("error",N),D.onclose=N=>w.emit("closed",N),D.onopen=async()=>{try{w.emit("opened",D);const N=typeof n=="function"?await n():n;if(D.readyState!==y.OPEN)return;D.send(ye(N?{type:Q.ConnectionInit,payload:N}:{type:Q.ConnectionInit},S)),isFinite(m)&&m>0&&(Y=setTimeout(()=>{D.close(V.ConnectionAcknowledgementTimeout,"Connection acknowledgement timeout")},m)),Ae()}catch(N){w.emit("error",N),D.close(V.InternalClientError,Rt(N instanceof Error?N.message:String(N),"Internal client error"))}};let pe=!1;D.onmessage=({data:N})=>{try{const x=er(N,I);if(w.emit("message",x),x.type==="ping"||x.type==="pong"){w.emit(x.type,!0,x.payload),x.type==="pong"?Ae():c||(D.send(ye(x.payload?{type:Q.Pong,payload:x.payload}:{type:Q.Pong},S)),w.emit("pong",!1,x.payload));return}if(pe)return;if(x.type!==Q.ConnectionAck)throw new Error(`First message cannot be of type ${x.type}`);clearTimeout(Y),pe=!0,w.emit("connected",D,x.payload,U),U=!1,oe=0;const ft=new Promise((Rr,hn)=>k(hn));ft.catch(()=>{}),C([D,ft])}catch(x){D.onmessage=null,w.emit("error",x),D.close(V.BadResponse,Rt(x instanceof Error?x.message:String(x),"Bad response"))}}})())));b.readyState===y.CLOSING&&await E;let h=()=>{};const $=new Promise(C=>h=C);return[b,h,new Promise((C,A)=>{const D=k(A);b.readyState!==y.OPEN&&E.catch(A),$.then(()=>{if(D(),!H){const Y=()=>b.close(1e3,"Normal Closure");isFinite(a)&&a>0?(clearTimeout(re),re=setTimeout(()=>{!H&&b.readyState===y.OPEN&&Y()},a)):Y()}C()})})]}function q(b){if(je(b)&&(nr(b.code)||[V.InternalServerError,V.InternalClientError,V.BadRequest,V.BadResponse,V.Unauthorized,V.SubprotocolNotAcceptable,V.SubscriberAlreadyExists,V.TooManyInitialisationRequests].includes(b.code)))throw b;if(z)return!1;if(je(b)&&b.code===1e3)return H>0;if(!g||oe>=g||!_(b))throw b;return U=!0}r||(async()=>{for(H++;;)try{const[,,b]=await j();await b}catch(b){try{if(!q(b))return}catch(E){return o?.(E)}}})();function O(b,E){const h=p(b);let $=!1,C=!1,A=()=>{H--,$=!0};return(async()=>{for(H++;;)try{const[D,Y,ge]=await j();if($)return ge.catch(()=>{}),Y();const Ae=w.onMessage(h,pe=>{switch(pe.type){case Q.Next:{E.next(pe.payload);return}case Q.Error:{C=!0,$=!0,E.error(pe.payload),A();return}case Q.Complete:{$=!0,A();return}}});D.send(ye({id:h,type:Q.Subscribe,payload:b},S)),A=()=>{!$&&D.readyState===y.OPEN&&D.send(ye({id:h,type:Q.Complete},S)),H--,$=!0,Y()},await ge.finally(Ae);return}catch(D){if(!q(D))return}})().then(()=>{C||E.complete()}).catch(D=>{E.error(D)}),()=>{$||A()}}return{on:w.on,subscribe:O,iterate(b){const E=[],h={done:!1,error:null,resolve:()=>{}},$=O(b,{next(A){E.push(A),h.resolve()},error(A){h.done=!0,h.error=A,h.resolve()},complete(){h.done=!0,h.resolve()}}),C=(async function*(){for(;;){for(E.length||await new Promise(D=>h.resolve=D);E.length;)yield E.shift();if(h.error)throw h.error;if(h.done)return}})();return C.throw=async A=>(h.done||(h.done=!0,h.error=A,h.resolve()),{done:!0,value:void 0}),C.return=async()=>($(),{done:!0,value:void 0}),C},async dispose(){if(z=!0,clearTimeout(re),W){const[b]=await W;b.close(1e3,"Normal Closure")}},terminate(){W&&w.emit("closed",new Dt)}}}class Dt extends Error{name="TerminatedCloseEvent";message="4499: Terminated";code=4499;reason="Terminated";wasClean=!1}function je(e){return ae(e)&&"code"in e&&"reason"in e}function nr(e){return[1e3,1001,1006,1005,1012,1013,1014].includes(e)?!1:e>=1e3&&e<=1999}function rr(e){return typeof e=="function"&&"constructor"in e&&"CLOSED"in e&&"CLOSING"in e&&"CONNECTING"in e&&"OPEN"in e}const be=me("connecting"),$t=1e4,nn=5e3;let Le;function or(){const e=mt(),t=JSON.stringify(e);if(Le?.context===t)return Le.client;let n;const r=tr({url:`${location.origin.replace(/^http/,"ws")}/graphql`,connectionParams:e,keepAlive:$t,connectionAckWaitTimeout:$t,retryAttempts:1/0,shouldRetry:()=>!0,retryWait:o=>new Promise(a=>setTimeout(a,Math.min(500*2**o,8e3)*(.5+Math.random()))),on:{connected(){be.get()==="stale"&&Wn(),be.set("live")},closed(o){if(clearTimeout(n),Le?.client!==r)return;const{code:a}=o;be.set(a===1e3?"connecting":"stale"),(a===4401||a===4403)&&de.set(de.get()+1)},ping(o){o||(n=window.setTimeout(()=>r.terminate(),nn))},pong(o){o&&clearTimeout(n)}}});return Le={context:t,client:r},be.set("connecting"),r}function ar(e,t,n){const[r,o]=G(),[a,i]=G(0),c=ue(n);c.current=n;const[m,g]=[e.toString(),t&&JSON.stringify(t)];return F(()=>{if(g===null)return o(void 0);let l,_=!0;const f=p=>{!_||l||(o(p?tt(p):lt()),l=window.setTimeout(()=>i(S=>S+1),nn))},d=or().subscribe({query:m,variables:JSON.parse(g)},{next({data:p,errors:S}){S?.[0]&&tt(S[0]),!(!p||!_)&&(o(void 0),c.current(p))},error:p=>f(Array.isArray(p)?p[0]:void 0),complete:f});return()=>{_=!1,clearTimeout(l),d()}},[m,g,a]),r}function rn(e){F(()=>{document.title=`${e} · Ruche`},[e])}function ir({title:e,subtitle:t,actions:n,children:r}){return rn(e),s("div",{class:"page",children:[s(on,{subtitle:t,actions:n,children:s("h1",{children:e})}),r]})}function Aa({title:e,subtitle:t,actions:n,children:r}){const o=An();return s("section",{class:"card stack","aria-labelledby":o,children:[s(on,{subtitle:t,actions:n,children:s("h2",{id:o,children:e})}),r]})}function on({subtitle:e,actions:t,children:n}){return s("div",{class:"row spread",children:[s("div",{children:[n,e&&s("div",{class:"muted",children:e})]}),t&&s("div",{class:"row",children:t})]})}function Pa({label:e,tabs:t}){return s("nav",{class:"tabs","aria-label":e,children:t.map(({name:n,href:r,current:o,count:a})=>s("a",{href:r,"aria-current":o?"page":void 0,children:[n," ",!!a&&s("span",{class:"count",children:a})]},r))})}function La({label:e,value:t,hint:n,href:r}){const o=s(ne,{children:[s("span",{class:"muted",children:e})," ",s("strong",{children:t})," ",n&&s("span",{class:"small muted",children:n})]});return r?s("a",{class:"card figure",href:r,children:o}):s("div",{class:"card figure",children:o})}const sr=Z({overview:"Overview",queue:"Review queue",sanctions:"Sanctions",logs:"Logs",library:"Library",members:"Members",quests:"Quests",leaderboard:"Leaderboard",mySanctions:"My sanctions",bot:"Bot",settings:"Settings"},{overview:"Vue d’ensemble",queue:"File d’examen",sanctions:"Sanctions",logs:"Journal",library:"Bibliothèque",members:"Membres",quests:"Quêtes",leaderboard:"Classement",mySanctions:"Mes sanctions",bot:"Bot",settings:"Réglages"}),v=Z({groups:{staff:"Moderation",community:"Community",admin:"Administration"},skip:"Skip to content",menu:"Menu",navigation:"Main",community:"Community",explorer:"API explorer",signOut:"Sign out",language:"Language",theme:"Theme",themes:{system:"Auto",light:"Light",dark:"Dark"},live:"Live",connecting:"Connecting…",offline:"Offline",stale:"The connection is lost, so these figures may be out of date. Reconnecting…",waiting:"waiting",notFound:"Page not found",notFoundHint:"There is nothing at this address.",forbidden:"Access denied",forbiddenHint:"Your rank in this community doesn’t open this page.",crashed:"This page couldn’t be shown. Ruche may have been updated: load it again.",home:"Back to the home page",signIn:"Sign in",tagline:"Your community’s library, rewards and moderation.",withDiscord:"Sign in with Discord",withCommand:"Type this command in your Discord server. The bot answers with a link that signs you in.",denied:"You cancelled the sign-in in Discord.",failed:"Signing in with Discord failed. Try again.",pick:"Choose a community",notYours:"You aren’t in the community that this link leads to.",noCommunity:"You aren’t in any community that uses Ruche here."},{groups:{staff:"Modération",community:"Communauté",admin:"Administration"},skip:"Aller au contenu",menu:"Menu",navigation:"Principale",community:"Communauté",explorer:"Explorateur d’API",signOut:"Se déconnecter",language:"Langue",theme:"Thème",themes:{system:"Auto",light:"Clair",dark:"Sombre"},live:"En direct",connecting:"Connexion…",offline:"Hors ligne",stale:"La connexion est perdue : ces chiffres ne sont peut-être plus à jour. Reconnexion…",waiting:"en attente",notFound:"Page introuvable",notFoundHint:"Il n’y a rien à cette adresse.",forbidden:"Accès refusé",forbiddenHint:"Ton rang dans cette communauté n’ouvre pas cette page.",crashed:"Cette page n’a pas pu s’afficher. Ruche a peut-être été mise à jour : recharge-la.",home:"Retour à l’accueil",signIn:"Connexion",tagline:"La bibliothèque, les récompenses et la modération de ta communauté.",withDiscord:"Se connecter avec Discord",withCommand:"Tape cette commande dans ton serveur Discord. Le bot te répond avec un lien qui te connecte.",denied:"Tu as annulé la connexion dans Discord.",failed:"La connexion avec Discord a échoué. Réessaie.",pick:"Choisis une communauté",notYours:"Tu n’es pas dans la communauté où mène ce lien.",noCommunity:"Tu n’es dans aucune communauté qui utilise Ruche ici."});function an({load:e,params:t}){const[n,r]=G(),[o]=Cn(a=>console.error(a));return F(()=>{e().then(r,()=>r("missing"))},[e]),o||n==="missing"?s(We,{error:new Error(v.crashed),retry:()=>location.reload()}):n?s(n.default,{params:t}):s(Ce,{})}function sn({href:e}){return F(()=>Ie(e,{replace:!0}),[e]),null}const cr=(function(){const t=typeof document<"u"&&document.createElement("link").relList;return t&&t.supports&&t.supports("modulepreload")?"modulepreload":"preload"})(),ur=function(e){return"/"+e},It={},P=function(t,n,r){let o=Promise.resolve();if(n&&n.length>0){let m=function(g){return Promise.all(g.map(l=>Promise.resolve(l).then(_=>({status:"fulfilled",value:_}),_=>({status:"rejected",reason:_}))))};document.getElementsByTagName("link");const i=document.querySelector("meta[property=csp-nonce]"),c=i?.nonce||i?.getAttribute("nonce");o=m(n.map(g=>{if(g=ur(g),g in It)return;It[g]=!0;const l=g.endsWith(".css"),_=l?'[rel="stylesheet"]':"";if(document.querySelector(`link[href="${g}"]${_}`))return;const f=document.createElement("link");if(f.rel=l?"stylesheet":cr,l||(f.as="script"),f.crossOrigin="",f.href=g,c&&f.setAttribute("nonce",c),document.head.appendChild(f),l)return new Promise((d,p)=>{f.addEventListener("load",d),f.addEventListener("error",()=>p(new Error(`Unable to preload CSS for ${g}`)))})}))}function a(i){const c=new Event("vite:preloadError",{cancelable:!0});if(c.payload=i,window.dispatchEvent(c),!c.defaultPrevented)throw i}return o.then(i=>{for(const c of i||[])c.status==="rejected"&&a(c.reason);return t().catch(a)})},dr=()=>!0,_e=e=>e.rank!=="VISITOR",K=e=>e.isStaff,rt=[{path:"overview",load:()=>P(()=>import("./Overview-R5NgT1se.js"),__vite__mapDeps([0,1,2,3,4,5,6,7])),allow:K,nav:{group:"staff",name:"overview",icon:"chart"}},{path:"overview/votes",load:()=>P(()=>import("./Votes-Bs-VIPUL.js"),__vite__mapDeps([8,9,10,11,5,6])),allow:K},{path:"overview/ledger",load:()=>P(()=>import("./Ledger-C7mH-p91.js"),__vite__mapDeps([12,9,10,11,5,6])),allow:K},{path:"queue",load:()=>P(()=>import("./Queue-DVhmhvF8.js"),__vite__mapDeps([13,14,9,15,16,17,18,5,4,19,20,11,21])),allow:K,nav:{group:"staff",name:"queue",icon:"inbox"}},{path:"sanctions",load:()=>P(()=>import("./Sanctions-BMENewr4.js"),__vite__mapDeps([22,9,17,15,16,18,4,23,14,24,11,5,19,1,2,25])),allow:e=>e.maySanction,nav:{group:"staff",name:"sanctions",icon:"shield"}},{path:"logs",load:()=>P(()=>import("./Logs-BnEwWPWs.js"),__vite__mapDeps([26,9,17,15,16,18,20,14,27])),allow:K,nav:{group:"staff",name:"logs",icon:"list"}},{path:"members",load:()=>P(()=>import("./Members-CGBYBs19.js"),__vite__mapDeps([28,16,17,11,29,30])),allow:K,nav:{group:"staff",name:"members",icon:"users"}},{path:"library",load:()=>P(()=>import("./Library-CL7VuGnz.js"),__vite__mapDeps([31,16,17,32,4,5,33,34])),allow:_e,nav:{group:"community",name:"library",icon:"book"}},{path:"library/new",load:()=>P(()=>import("./Editor-Dj97Fmix.js"),__vite__mapDeps([35,4,36,17,33,34,37])),allow:_e},{path:"library/:id",load:()=>P(()=>import("./Resource-BkR1xF64.js"),__vite__mapDeps([38,5,4,23,17,33,34,32,37])),allow:_e},{path:"library/:id/edit",load:()=>P(()=>import("./Editor-Dj97Fmix.js"),__vite__mapDeps([35,4,36,17,33,34,37])),allow:_e},{path:"quests",load:()=>P(()=>import("./Quests-DohvVy9L.js"),__vite__mapDeps([39,4,36,17,5,40,41,42])),allow:_e,nav:{group:"community",name:"quests",icon:"target"}},{path:"leaderboard",load:()=>P(()=>import("./Leaderboard-jQoHlLbf.js"),__vite__mapDeps([43,17,5,41,40,42])),allow:e=>e.isMember,nav:{group:"community",name:"leaderboard",icon:"trophy"}},{path:"members/:id",load:()=>P(()=>import("./Member-BbbdcuxB.js"),__vite__mapDeps([44,41,5,40,42,17,32,4,33,34,24,23,11,19,14,30,36,29])),allow:_e},{path:"my-sanctions",load:()=>P(()=>import("./MySanctions-Ddi9rXK8.js"),__vite__mapDeps([45,4,23,17,19,5,14])),allow:dr,nav:{group:"community",name:"mySanctions",icon:"scale"}},{path:"settings",load:()=>P(()=>import("./Settings-CeCAZIRm.js"),__vite__mapDeps([46,17,4,16,23,36,11,5,40,29,47])),allow:K,nav:{group:"admin",name:"settings",icon:"settings"}},{path:"settings/:section",load:()=>P(()=>import("./Settings-CeCAZIRm.js"),__vite__mapDeps([46,17,4,16,23,36,11,5,40,29,47])),allow:K},{path:"bot",load:()=>P(()=>import("./Bot-BI9QQYsV.js"),__vite__mapDeps([48,4,23,17,11,5,3])),allow:K,nav:{group:"admin",name:"bot",icon:"bot"}}],lr={"/explorer":()=>P(()=>import("./Explorer-CtiuMD6P.js"),__vite__mapDeps([49,17,50]))},Mt=["VISITOR","NEWCOMER","MEMBER","MODERATOR","ADMIN","OWNER"];function Ge(e,t){return Mt.indexOf(e)>=Mt.indexOf(t)}const cn=Ut(null);function He(){return Ft(cn)}const un=Ut(void 0);function mr(){return Ft(un)}function dn(e){F(()=>{let t=0,n;const r=()=>{n??=window.setTimeout(()=>{[t,n]=[Date.now(),void 0],e()},Math.max(0,t+3e3-Date.now()))},o=de.watch(r);return addEventListener("focus",r),()=>{o(),clearTimeout(n),removeEventListener("focus",r)}},[e])}function ln({name:e,large:t}){const n=[...e],r=n.reduce((o,a)=>(o*31+a.codePointAt(0))%360,7);return s("span",{class:t?"avatar large":"avatar",style:{"--hue":r},"data-initial":n[0]?.toUpperCase(),"aria-hidden":"true"})}function fr({member:e}){const t=He();if(!e)return s("span",{class:"muted",children:X.formerMember});const n=e.name||e.discordID,r=s(ne,{children:[s(ln,{name:n}),s("bdi",{children:n})]});return t.isMember?s("a",{class:"member",href:Se(`members/${e.discordID}`),children:r}):s("span",{class:"member",children:r})}const ot=["system","light","dark"],Qe=zt("theme",ot,"system"),mn=()=>document.documentElement.dataset.theme=Qe.get();Qe.watch(mn);mn();function fn(){return s("div",{class:"preferences",children:[s("select",{"aria-label":v.language,value:J.get(),onChange:e=>J.set(e.currentTarget.value==="en"?"en":"fr"),children:[s("option",{value:"fr",lang:"fr",children:"Français"}),s("option",{value:"en",lang:"en",children:"English"})]}),s("select",{"aria-label":v.theme,value:fe(Qe),onChange:e=>Qe.set(ot[e.currentTarget.selectedIndex]??"system"),children:ot.map(e=>s("option",{value:e,children:v.themes[e]},e))})]})}async function gn(){(await fetch("/auth/logout",{method:"POST"}).catch(()=>{}))?.ok?location.assign("/login"):Xn(lt().message,"danger")}function gr({path:e,memberships:t,interrupted:n,children:r}){const o=He(),a=fe(be),i=n?"stale":a,[c,m]=G(!1),g=ue(null),l=ue(e);return F(()=>{m(!1),l.current&&l.current!==e&&(g.current?.focus({preventScroll:!0}),scrollTo(0,0)),l.current=e},[e]),s("div",{class:"shell",children:[s("a",{class:"skip button primary",href:"#content",children:v.skip}),s("header",{class:"sidebar","data-open":c,children:[s("div",{class:"row spread",children:[s("a",{class:"brand",href:Se(""),children:[s(Kt,{})," Ruche"]}),o.isStaff&&s("span",{class:`pulse ${i}`,children:{live:v.live,connecting:v.connecting,stale:v.offline}[i]}),s(he,{class:"menu-button",variant:"quiet",icon:c?"close":"menu",label:v.menu,"aria-expanded":c,onClick:()=>m(!c)})]}),s("div",{class:"sidebar-body",children:[t.length>1?s("select",{"aria-label":v.community,value:o.guildID,onChange:_=>Ie(`/c/${_.currentTarget.value}/`),children:t.map(({guildID:_,name:f})=>s("option",{value:_,children:f},_))}):s("p",{class:"community-name",children:o.communityName}),s(pr,{path:e}),s("div",{class:"sidebar-foot",children:[s("div",{class:"row spread",children:[s("div",{children:[o.member&&s(fr,{member:o.member}),s("p",{class:"small muted",children:jt[o.rank]})]}),s(he,{variant:"quiet",icon:"signOut",label:v.signOut,onClick:gn})]}),s(fn,{})]})]})]}),s("main",{id:"content",tabIndex:-1,ref:g,children:[s("div",{class:"stale-notice",role:"status",children:o.isStaff&&i==="stale"&&s(De,{tone:"warning",children:v.stale})}),r]})]})}function pr({path:e}){const t=He(),n=mr(),r=n?{queue:n.casesOpen+n.appealsOpen,bot:n.bot.failed}:{};return s("nav",{"aria-label":v.navigation,children:["staff","community","admin"].map(o=>{const a=rt.flatMap(({nav:i,allow:c,path:m})=>i?.group===o&&c(t)?{...i,path:m}:[]);return a.length?s("div",{role:"group","aria-label":v.groups[o],children:[s("p",{"aria-hidden":"true",children:v.groups[o]}),a.map(i=>s("a",{href:Se(i.path),"aria-current":i.path.split("/")[0]===e.split("/")[0]?"page":void 0,children:[s(Re,{name:i.icon})," ",sr[i.name],!!r[i.path]&&s("span",{class:"count",children:[r[i.path],s("span",{class:"sr-only",children:[" ",v.waiting]})]})]},i.path)),o==="admin"&&s("a",{href:ke("/explorer",{community:t.guildID}),children:[s(Re,{name:"code"})," ",v.explorer]})]},o):null})})}function _r({account:e,membership:t}){const n=Me().pathname.split("/").slice(3).join("/"),{data:r,error:o,reload:a}=Yt(xn,{});dn(a);const i=r?.viewer.rank??"VISITOR",c=Ge(i,"MODERATOR"),[m,g]=G(),l=ar(Nn,c?{}:null,f=>g(f.stats));if(F(()=>l&&de.set(de.get()+1),[l]),!r)return s("main",{class:"gate",children:o?s(We,{error:o,retry:a}):s(Ce,{})});const _={...r.viewer,guildID:t.guildID,communityName:t.name,discordID:e.discordID,isMember:Ge(i,"MEMBER"),isStaff:c,isAdmin:Ge(i,"ADMIN")};return s(cn.Provider,{value:_,children:s(un.Provider,{value:c?m:void 0,children:s(gr,{path:n,memberships:e.memberships,interrupted:!!l,children:s(hr,{path:n})})})})}function hr({path:e}){const t=He(),n=rt.find(o=>o.nav&&o.allow(t));if(!e&&n)return s(sn,{href:Se(n.path)});const r=rt.find(o=>St(o.path,e));return r?.allow(t)?s(an,{load:r.load,params:St(r.path,e)},e):s(ir,{title:r?v.forbidden:v.notFound,children:s(Zt,{icon:r?"lock":"search",title:r?v.forbiddenHint:v.notFoundHint,children:s("a",{href:Se(""),children:v.home})})})}const pn=me("");function _n({title:e,children:t}){return rn(e),s("main",{class:"gate",children:s("div",{class:"card stack",children:[s("p",{class:"brand",children:[s(Kt,{})," Ruche"]}),s("h1",{children:e}),t,s(fn,{})]})})}function yr(){return F(()=>{const e=new URLSearchParams({secret:location.hash.slice(1)}),t=location.pathname+location.search;history.replaceState(null,"",t),fetch("/auth/link",{method:"POST",headers:mt(),body:e}).then(n=>n.ok?"":n.text()).catch(()=>X.unreachable).then(n=>{pn.set(n),Ie(t,{replace:!0})})},[]),s("main",{class:"gate",children:s(Ce,{})})}function br({discord:e}){const{pathname:t,search:n,searchParams:r}=Me(),o=r.get("error"),a=fe(pn)||o&&(o==="denied"?v.denied:v.failed),i=t==="/login"?"/":t+n;return s(_n,{title:v.signIn,children:[s("p",{class:"muted",children:v.tagline}),a&&s(De,{tone:"danger",children:a}),e&&s("a",{class:"button primary",href:ke("/auth/discord",{next:i}),children:v.withDiscord}),s("p",{children:v.withCommand}),s("code",{class:"gate-command",children:"/dashboard"})]})}function wr({memberships:e}){return s(_n,{title:v.pick,children:[e.length?Ee()&&s(De,{children:v.notYours}):s(De,{children:v.noCommunity}),s("ul",{class:"rows",children:e.map(({guildID:t,name:n,rank:r})=>s("li",{class:"row spread",children:[s("a",{class:"member",href:`/c/${t}/`,children:[s(ln,{name:n})," ",n]}),s(jn,{children:jt[r]})]},t))}),s(he,{icon:"signOut",onClick:gn,children:v.signOut})]})}function vr(){const e=fe(J),{pathname:t,hash:n}=Me(),r=lr[t];return F(()=>{document.documentElement.lang=e},[e]),s("div",{children:[r?s(an,{load:r,params:{}},t):t==="/login"&&n?s(yr,{},n):s(Sr,{}),s(Yn,{})]},e)}function Sr(){const{searchParams:e}=Me(),{data:t,error:n,reload:r}=Yt(Tn,{});if(dn(r),!t)return s("main",{class:"gate",children:n?s(We,{error:n,retry:r}):s(Ce,{})});if(!t.account)return s(br,{discord:t.server.discordSignIn});const{memberships:o}=t.account,a=Ee(),i=o.find(g=>g.guildID===a);if(i)return s(_r,{account:t.account,membership:i},a);const m=o.find(g=>g.guildID===e.get("community"))??(o.length===1?o[0]:void 0);return m&&!a?s(sn,{href:`/c/${m.guildID}/`}):s(wr,{memberships:o})}Bn();Dn(s(vr,{}),document.getElementById("app"));export{ne as $,he as A,Ir as B,Aa as C,G as D,Zt as E,La as F,$a as G,po as H,Re as I,Sa as J,ya as K,Ce as L,fr as M,De as N,ro as O,ir as P,go as Q,uo as R,Ma as S,Pa as T,va as U,lo as V,Do as W,so as X,Ra as Y,co as Z,ue as _,Ea as a,Ko as a$,ar as a0,Xn as a1,mo as a2,_o as a3,io as a4,fo as a5,Io as a6,We as a7,Eo as a8,$o as a9,Fr as aA,qr as aB,Br as aC,Tr as aD,Lr as aE,ho as aF,vo as aG,So as aH,yo as aI,wo as aJ,bo as aK,Jr as aL,Xr as aM,Yr as aN,Kr as aO,Zr as aP,Ge as aQ,eo as aR,to as aS,Gr as aT,Ao as aU,Co as aV,Qr as aW,ko as aX,Lo as aY,Jo as aZ,Xo as a_,Mo as aa,Po as ab,Ro as ac,Da as ad,Qn as ae,ba as af,Jt as ag,Wr as ah,Hr as ai,Vn as aj,jt as ak,ln as al,zr as am,$r as an,Dr as ao,jr as ap,Cr as aq,Er as ar,Ar as as,Pr as at,Or as au,Nr as av,Ie as aw,Ur as ax,Vr as ay,xr as az,s as b,Yo as b0,qo as b1,Qo as b2,Vo as b3,To as b4,xo as b5,na as b6,ta as b7,oa as b8,ia as b9,kn as bA,wa as bB,me as bC,J as bD,tr as bE,Qt as bF,fn as bG,Tn as bH,Ft as bI,Ut as bJ,ra as ba,aa as bb,ua as bc,la as bd,da as be,Zo as bf,ea as bg,zo as bh,Go as bi,jo as bj,No as bk,Uo as bl,Oo as bm,Bo as bn,sa as bo,ca as bp,Fo as bq,Wo as br,Ho as bs,ma as bt,ke as bu,fa as bv,ga as bw,kr as bx,Mr as by,An as bz,mr as c,He as d,pa as e,te as f,no as g,Un as h,Gn as i,X as j,jn as k,ka as l,oo as m,_a as n,ao as o,sr as p,Ca as q,Z as r,ha as s,Se as t,Yt as u,fe as v,zt as w,Ia as x,F as y,Wn as z};

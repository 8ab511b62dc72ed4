const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/Overview-BgzYpxAD.js","assets/Chart-C5JFXzRr.js","assets/Chart-CHgiLZZV.css","assets/RetryButton-BWjb_x_b.js","assets/mutation-gvw1h8-e.js","assets/Time-C_Igg611.js","assets/texts-DpAv6S8l.js","assets/Overview-D4Ag-2Jl.css","assets/Votes-BhntnLWT.js","assets/FilterChip-B3xVG8T5.js","assets/FigureRows-BhuYXR8V.js","assets/Table-CqsuIa4f.js","assets/Ledger-DbqihQPe.js","assets/Queue-DQiMCOpP.js","assets/texts-DarKCioY.js","assets/MemberPicker-BntM9_iK.js","assets/debounce-D_3fJXRh.js","assets/Form-DQMQ4EAR.js","assets/MemberPicker-DXb9ZvAy.css","assets/SanctionState-D7mu_mKZ.js","assets/texts-klkEHZE2.js","assets/Queue-BiyFYIle.css","assets/Sanctions-ajblIAOQ.js","assets/Dialog-ZXTjbymm.js","assets/SanctionTable-DGQQn7HL.js","assets/Sanctions-DM5U9-wu.css","assets/Logs-BMFBC-0Y.js","assets/names-ClYM6tbo.js","assets/names-C6CyolHC.js","assets/Logs-Cq-Uf7bM.css","assets/Members-NB9TmP9F.js","assets/RankBadge-DBx2Tp6l.js","assets/texts-Pp9VWDee.js","assets/Library-BHw_-hcZ.js","assets/parts-B1GwWcco.js","assets/library-CXEhCOWS.js","assets/library-D_YoW_bQ.css","assets/Editor-BekvNSXK.js","assets/draft-CWS69FWw.js","assets/WithResource-D1bITqMQ.js","assets/Resource-CZYq4Kgw.js","assets/Quests-A56ZCYyp.js","assets/goals-CNYtxaLa.js","assets/parts-BzZ4grZt.js","assets/parts-nL46OtRo.css","assets/Leaderboard-KdvbhcvH.js","assets/Member-BdHlr1bD.js","assets/Record-DWBAkmhL.js","assets/Summon-BVER6lAi.js","assets/DialogButton-DTYtrwck.js","assets/Village-B-tOUdz3.js","assets/texts-DyX5CiJO.js","assets/Village-CsixsZOk.css","assets/Hearings--EdPKq3r.js","assets/parts-BxWnCE8f.js","assets/Hearing-CRdSKSG1.js","assets/Hearing-DS6DcMry.css","assets/MySanctions-DoY-0FxK.js","assets/Settings-DNS6Zuwv.js","assets/Settings-B1UJgUED.css","assets/Bot-XtLh_beY.js","assets/Explorer-DDyagX_J.js","assets/Explorer-DrTQ3WH1.css"])))=>i.map(i=>d[i]);
var M,Pn,ee,Ye,Ve,Tn,Le,Ln,cn,Ke,xn,Fe=Symbol.for("pv"),Be={},Ue=[],St=/^m(i|n|o|s|text|space)$/,Nn=Array.isArray,On=Ue.slice,ce=Object.assign;function se(e){e&&e.parentNode&&e.remove()}function xe(e,n,t,r,a){var o={type:e,props:n,key:t,ref:r,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Fe,__v:a||++Pn,__i:-1,__u:0};return!a&&M.vnode&&M.vnode(o),o}function te(e){return e.children}function Ne(e,n){this.props=e,this.context=n,this.__g=0}function de(e,n){if(n!=null){for(var t;n<e.__k.length;n++)if((t=e.__k[n])&&t.__e)return t.__e;if(typeof e.type!="function"||e.props.__P)return null}return e.__&&de(e.__,e.__i+1)}function Ze(e){(8&e.__g||(e.__g|=8,ee.push(e),Ve++))&&Ye==M.debounceRendering||((Ye=M.debounceRendering)||queueMicrotask)(Vn)}function Vn(){try{for(var e,n,t,r,a,o,s,d=1;ee.length;)if(M.__k&&M.__k(),ee.length>d&&ee.sort(Tn),e=ee.shift(),d=ee.length,e&&8&e.__g&&(a=e.__P)&&(r=(n=e.__v).__e,o=[],s=[],(t=ce({constructor:Fe},n)).__v=n.__v+1,M.vnode&&M.vnode(t),dn(a,t,n,e.__n,a.namespaceURI,32&n.__u?[r]:null,o,r||de(n),32&n.__u,s),t.__v=n.__v,t.__.__k[t.__i]=t,Hn(o,t,s),n.__=n.__e=null,t.__e!=r))for(;(t=t.__)&&t.__c&&!t.props.__P;)t.__e=null,t.__k.some(function(m){return m&&(t.__e=m.__e)})}finally{(Ve=ee.length)&&(Ye||queueMicrotask)(Vn)}}function Bn(e,n,t,r,a,o,s,d,m,f,l){var _,g,u,p,R,I,S,b=r.__k||Ue;for(Nn(n)||(n=[n]),m=vt(t,n,b,m,I=n.length),_=0;_<I;_++)(u=t.__k[_])!=null&&(g=~u.__i&&b[u.__i]||Be,u.__i=_,S=dn(e,u,g,a,o,s,d,m,f,l),p=u.__e,(g.ref!=u.ref||8&g.__u)&&(g.ref&&un(g.ref,null,u,g),u.ref&&l.push(u.ref,u.__c||p,u)),R=R||p,!(4&u.__u)||u.__v&&m&&m==g.__e&&typeof u.type=="function"?typeof u.type=="function"&&S!==void 0?m=S:p&&(m=p.nextSibling):m=Un(u,m,e,!g.__v),g.__&&(g.__=g.__e=null),u.__u&=-21);return t.__e=R,m}function vt(e,n,t,r,a){var o,s,d,m,f,l,_,g,u,p=t.length,R=p,I=0,S=0,b=e.__k=Array(a);for(o=0;o<a;o++)(s=n[o])!=null&&typeof s!="boolean"&&typeof s!="function"?(typeof s!="object"||s.constructor===String?s=b[o]=xe(null,s):Nn(s)?s=b[o]=xe(te,{children:s}):s.constructor===Fe&&s.__b?s=b[o]=xe(s.type,s.props,s.key,s.ref,s.__v):b[o]=s,m=o+I,s.__=e,s.__b=e.__b+1,d=null,~(f=s.__i=$t(s,t,m,R))&&(R--,(d=t[f])&&(d.__u|=2)),d&&d.__v?(s.__u|=16,f==m-1?I--:f==m+1?I++:f!=m&&(f>m?I--:I++,S=1)):(~f||(a>p?I--:a<p&&I++),typeof s.type!="function"&&(s.__u|=4))):b[o]=null;if(S){for(l=[],_=[],o=0;o<a;o++)if((s=b[o])&&16&s.__u){for(I=0,g=l.length;I<g;)l[u=I+g>>1]<s.__i?I=u+1:g=u;l[I]=s.__i,_[o]=I+1}for(I=l.length;o--;)_[o]&&(_[o]==I?I--:b[o].__u|=4)}if(R)for(o=0;o<p;o++)!(d=t[o])||2&d.__u||(d.__e==r&&(r=de(d)),ln(d,d));return r}function Un(e,n,t,r){var a,o,s,d,m;if(typeof e.type=="function"){if(e.props.__P)return n;if(a=e.__k)for(o=0;o<a.length;o++)(s=a[o])&&(s.__=e,n=Un(s,n,t,!1));return n}for(n&&!n.parentNode&&(n=de(e))&&!n.parentNode&&(n=null),d=e.__e,m=n;m&&m.nodeType==8;)m=m.nextSibling;for(d!=m&&(!r&&t.moveBefore&&d.parentNode?t.moveBefore(d,n):t.insertBefore(d,n||null)),n=d;(n=n&&n.nextSibling)&&n.nodeType==8&&!n.data.startsWith("$s"););return n}function $t(e,n,t,r){var a,o=e.key,s=e.type,d=n[t],m=d&&!(2&d.__u);if(d===null&&o==null||m&&o==d.key&&s==d.type)return t;if(r>(m?1:0)){for(a=t-1;a>=0;a--)if((d=n[a])&&!(2&d.__u)&&o==d.key&&s==d.type)return a;for(a=t+1;a<n.length;a++)if((d=n[a])&&!(2&d.__u)&&o==d.key&&s==d.type)return a}return-1}function hn(e,n,t){t==null&&(t=""),n[0]=="-"?e.setProperty(n,t):e[n]=t}function Pe(e,n,t,r,a){var o,s;if(n=="style")if(typeof t=="string")e.style.cssText=t;else{if(typeof r=="string"&&(e.style.cssText=r=""),r)for(n in r)t&&n in t||hn(e.style,n);if(t)for(n in t)r&&t[n]===r[n]||hn(e.style,n,t[n])}else if(n[0]=="o"&&n[1]=="n")typeof t!="function"&&(t=null),(e.__e||(e.__e={}))[n]=t,t&&typeof r=="function"||(s=Ke[n]||(Ke[n]=It(n)),(e.__a||(e.__a={}))[n]=cn,o=n!=(n=n.replace(Ln,"$1")),(n=n.slice(2))[0]<"a"&&(n=n.toLowerCase()),t?e.addEventListener(n,s,o):e.removeEventListener(n,s,o));else{if(a=="http://www.w3.org/2000/svg")n=n.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(n!="width"&&n!="height"&&n!="href"&&n!="list"&&n!="form"&&n!="tabIndex"&&n!="download"&&n!="rowSpan"&&n!="colSpan"&&n!="role"&&n!="popover"&&n in e)try{return void(e[n]=t??"")}catch{}if(typeof t=="function")return;t==null||t===!1&&n[4]!="-"?e.removeAttribute(n):e.setAttribute(n,n=="popover"&&t==1?"":t)}}function It(e){return function(n){var t=this.__e;if(t){if(t=t[e],n[Le]==null)n[Le]=cn++;else if(n[Le]<this.__a[e])return;return t(M.event?M.event(n):n)}}}function dn(e,n,t,r,a,o,s,d,m,f){var l,_,g,u,p,R,I,S,b,w,k,Q,W,ae,B,oe,z,j,U=n.type;if(n.constructor!==Fe)return null;128&t.__u&&(m=32&t.__u,l=t.__c.__z)&&(n.__u|=m,_=o=[],l.nodeType==8?d=Oe(l,o):o.push(l),d=o[0]||d),(l=M.__b)&&l(n);e:if(typeof U=="function"){g=s.length;try{if(S=n.props,b=(l=U.prototype)&&l.render,w=(l=U.contextType)&&r[l.__c],k=l?w?w.props.value:l.__:r,(u=t.__c)?(n.__c=u,2&u.__g&&(u.__g|=1)):(b?n.__c=u=new U(S,k):(n.__c=u=new Ne(S,k),u.constructor=U,u.render=kt),w&&w.sub(u),u.state||(u.state={}),u.__n=r,u.__g|=8,u.__h=[],u.__k=[]),b&&(u.__s||(u.__s=u.state),U.getDerivedStateFromProps&&(u.__s==u.state&&(u.__s=ce({},u.__s)),ce(u.__s,U.getDerivedStateFromProps(S,u.__s)))),p=u.props,R=u.state,u.__v=n,t.__c){if(S!==p&&b&&!U.getDerivedStateFromProps&&u.componentWillReceiveProps&&u.componentWillReceiveProps(S,k),n.__v==t.__v&&!(8&u.__g)||!(4&u.__g)&&u.shouldComponentUpdate&&u.shouldComponentUpdate(S,u.__s,k)===!1){n.__v!=t.__v&&(u.props=S,u.state=u.__s,u.__g&=-9),n.__e=t.__e,n.__k=t.__k,n.__k.some(function(O){O&&(O.__=n)}),Ue.push.apply(u.__h,u.__k),u.__k=[],u.__h.length&&s.push(u),d=de(t);break e}u.componentWillUpdate&&u.componentWillUpdate(S,u.__s,k),b&&u.componentDidUpdate&&u.__h.push(function(){u.componentDidUpdate(p,R,I)})}else b&&!U.getDerivedStateFromProps&&u.componentWillMount&&u.componentWillMount(),b&&u.componentDidMount&&u.__h.push(u.componentDidMount);u.context=k,u.props=S,u.__P=e,u.__g&=-5,Q=M.__r,W=b?1:25;do u.__g&=-9,Q&&Q(n),l=u.render(u.props,u.state=u.__s,u.context);while(8&u.__g&&--W);b&&(Ue.push.apply(u.__h,u.__k),u.__k=[]),u.state=u.__s,u.getChildContext&&(r=ce({},r,u.getChildContext())),b&&t.__c&&u.getSnapshotBeforeUpdate&&(I=u.getSnapshotBeforeUpdate(p,R)),ae=l&&l.type===te&&l.key==null?l.props.children:l,S.__P&&(l=d,a=(e=S.__P).namespaceURI,m=o=null,t.props&&t.props.__P!=e&&(t.__k.some(function(O){O&&ln(O,O)}),t.__k=null),d=t.__k&&de(t,0)),d=Bn(e,ae,n,t,r,a,o,s,d,m,f),S.__P&&(n.__e=null,d=l),n.__u&=-161,_&&_.some(se),u.__h.length&&s.push(u),1&u.__g&&(u.__g&=-4)}catch(O){if(s.length=g,n.__v=null,m||o)if(O&&O.then){if(n.__u|=128|m,o){for(~(z=o.indexOf(d||void 0))||(z=o.length);(j=o[z-1])&&j.nodeType==8;)z--;for(;z<o.length;z++)if(j=o[z])if(o[z]=null,B){if(j==oe)break}else{if(j.nodeType!=8)break;j.data.startsWith("$s")&&(oe=Oe(B=j))}}if(!B){for(;d&&d.nodeType==8&&d.nextSibling;)d=d.nextSibling;B=d}(l=Oe(B=n.__c.__z||(n.__c.__z=B)))?(n.__e=B,d=l):n.__e=d,d=d&&d.nextSibling}else o&&o.some(se);else n.__e=t.__e;n.__k||(n.__k=t.__k||[]),n.__k.some(function(y){y&&(y.__=n)}),O&&O.then||qn(n),(l=t.__c)&&l.__v!=n&&((n.__c=l).__v=n),M.__e(O,n,t)}}else d=n.__e=Mt(t.__e,n,t,r,a,o,s,m,f,e);return(l=M.diffed)&&l(n),d}function Oe(e,n){if(e&&e.nodeType==8&&e.data.startsWith("$s"))for(var t=1;e=e.nextSibling;){if(e.nodeType==8){if(e.data.startsWith("$s"))t++;else if(e.data.startsWith("/$s")&&!--t)return e}n&&n.push(e)}}function qn(e){e&&(e.__c&&(e.__c.__g|=4),e.__k&&e.__k.some(qn))}function Hn(e,n,t){for(var r=0;r<t.length;)un(t[r++],t[r++],t[r++]);M.__c&&M.__c(n,e),e.some(function(a){try{e=a.__h,a.__h=[],e.some(function(o){o.call(a)})}catch(o){M.__e(o,a.__v)}})}function Mt(e,n,t,r,a,o,s,d,m,f){var l,_,g,u,p,R,I,S,b=t.props||Be,w=n.props,k=n.type;if(k=="svg"?a="http://www.w3.org/2000/svg":k=="math"?a="http://www.w3.org/1998/Math/MathML":a||(a="http://www.w3.org/1999/xhtml"),o){for(l=0;l<o.length;l++)if((p=o[l])&&(k?p.localName==k:p.nodeType==3)){e=p,o[l]=null;break}}if(!e){if(S=f.ownerDocument||document,!k)return S.createTextNode(w);e=S.createElementNS(a,k,w.is?w:f),d&&(M.__m&&M.__m(n,o),d=!1),o=null}if(k){if(f=k=="template"&&e.content||e,o=k=="textarea"&&w.defaultValue!=null?null:o&&On.call(f.childNodes),!d&&o)for(b={},l=0;l<e.attributes.length;l++)b[(p=e.attributes[l]).name]=p.value;for(l in b)p=b[l],l=="dangerouslySetInnerHTML"?g=p:l=="children"||l in w||l=="value"&&"defaultValue"in w||l=="checked"&&"defaultChecked"in w||Pe(e,l,null,p,a);for(l in w)p=w[l],l=="children"?u=p:l=="dangerouslySetInnerHTML"?_=p:l=="value"?R=p:l=="checked"?I=p:d&&typeof p!="function"||b[l]===p||Pe(e,l,p,b[l],a);_?(d||g&&(_.__html==g.__html||_.__html==e.innerHTML)||(e.innerHTML=_.__html),n.__k=[]):(g&&(e.textContent=""),(k=="foreignObject"||a=="http://www.w3.org/1998/Math/MathML"&&St.test(k))&&(a="http://www.w3.org/1999/xhtml"),Bn(f,u,n,t,r,a,o,s,o?o[0]:t.__k&&de(t,0),d,m),o&&o.some(se)),d&&k!="textarea"||(l="value",k=="progress"&&R==null?e.removeAttribute(l):R==null||R===e[l]&&(k!="progress"||R)||Pe(e,l,R,b[l],a),l="checked",I!=null&&I!=e[l]&&Pe(e,l,I,b[l],a))}else b===w||d&&e.data==w||(e.data=w);return e}function un(e,n,t,r){try{typeof e=="function"?n?n.__x=e(n)||1:r&&(r=r.__c||r.__e)&&(n=r.__x)&&(r.__x=null,typeof n=="function"?n():e(null)):e.current=n}catch(a){M.__e(a,t)}}function ln(e,n,t){var r,a,o,s;if(M.unmount&&M.unmount(e),!(r=e.ref)||r.current&&r.current!=e.__e||un(r,null,n,e),r=e.__c){if(r.componentWillUnmount)try{r.componentWillUnmount()}catch(d){M.__e(d,n)}r.__P=r.__n=null}if(r=e.__k)for(s=0;s<r.length;s++)r[s]&&ln(r[s],n,typeof e.type!="function"||t&&!e.props.__P);t||((r=e.__c)&&(r=r.__z)&&(a=Oe(r,o=[]))&&(r==e.__e&&o.some(se),se(a),se(r)),se(e.__e)),e.__e=e.__c=e.__=null}function kt(e,n,t){return this.constructor(e,t)}function Et(e,n){var t,r,a,o;M.__&&M.__(e,n),n.nodeType==9&&(n=n.documentElement),r=(t=e&&32&e.__u)?null:n.__k,n.__k=xe(te,{children:[e]}),a=[],o=[],dn(n,n.__k,r||Be,Be,n.namespaceURI,r?null:n.firstChild?On.call(n.childNodes):null,a,r?r.__e:n.firstChild,t,o),Hn(a,n.__k,o),n.__k.props.children=null}function Fn(e){function n(t){var r,a;return this.getChildContext||(r=new Set,(a={})[n.__c]=this,this.getChildContext=function(){return a},this.shouldComponentUpdate=function(o){this.props.value!=o.value&&r.forEach(function(s){s.__g|=4,Ze(s)})},this.sub=function(o){r.add(o);var s=o.componentWillUnmount;o.componentWillUnmount=function(){r.delete(o),s&&s.call(o)}}),t.children}return n.__c="__cC"+xn++,n.__=e,n.Provider=(n.Consumer=function(t,r){return t.children(r)}).contextType=n,n}M={__e:function(e,n,t,r){for(var a,o,s;n=n.__;)if((a=n.__c)&&(n=a.__v)&&!(1&a.__g)){a.__g|=4;try{if((s=(o=a.constructor)&&o.getDerivedStateFromError)&&a.setState(o.getDerivedStateFromError(e)),a.componentDidCatch&&(a.componentDidCatch(e,r||{}),s=1),s&&8&a.__g)return void(a.__g|=2)}catch(d){e=d}}throw Ve=0,e}},Pn=0,Ne.prototype.setState=function(e,n){var t=this.__s;t&&t!=this.state||(t=this.__s=ce({},this.state)),typeof e=="function"&&(e=e(ce({},t),this.props)),e&&(ce(t,e),this.__v&&(n&&this.__k.push(n),Ze(this)))},Ne.prototype.forceUpdate=function(e){this.__v&&(this.__g|=4,e&&this.__h.push(e),Ze(this))},Ne.prototype.render=te,ee=[],Ve=0,Tn=function(e,n){return e.__v.__b-n.__v.__b},Le=Symbol(),Ln=/(PointerCapture)$|Capture$/i,cn=0,Ke={},xn=0;var Ct=Symbol.for("pv"),At=0;function c(e,n,t,r,a,o){n||(n={});var s,d,m=n;if("ref"in m&&typeof e!="function")for(d in m={},n)d=="ref"?s=n[d]:m[d]=n[d];var f={type:e,props:m,key:t,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Ct,__v:--At,__i:-1,__u:0};return M.vnode&&M.vnode(f),f}var Qn,L,bn,en=Object.is,De=0,Wn=[],qe=[],T=M,yn=T.__r,wn=T.diffed,Dn=T.__c,Rn=T.unmount;function me(e){var n=Qn++;T.__h&&T.__h(L,n,De||e),De=0;var t=L.__H||(L.__H={__:[],__h:[]});return t.__[n]||(t.__[n]={})}function G(e){return De=1,Pt(Jn,e)}function Pt(e,n,t){var r,a=me(2);return a.t=e,a.__c||(a.__=[Jn(void 0,n),function(o){var s=(a.__N||a.__)[0],d=a.t(s,o);en(s,d)||(a.__N=[d,a.__[1]],a.__c.setState({}))}],a.__c=L,L.__f||(L.__f=!0,L.shouldComponentUpdate=(r=L.shouldComponentUpdate,function(o,s,d){var m=this.__H;if(!m)return!0;var f=!1,l=this.props!=o;if(m.__.some(function(g){g.__N&&(f=!0,en(g.__[0],g.__N[0])||(l=!0))}),r){var _=r.call(this,o,s,d);return f?_||l:_}return!f||l}))),a.__}function F(e,n){var t=me(3);!T.__s&&mn(t.__H,n)&&(t.__P=!0,t.__=e,t.u=n,L.__H.__h.push(t))}function Tt(e,n){var t=me(4);!T.__s&&mn(t.__H,n)&&(t.__P=!1,t.__=e,t.u=n,L.__h.push(t))}function ue(e){return De=5,zn(function(){return{current:e}},[])}function zn(e,n){var t=me(7);return mn(t.__H,n)&&(t.__=e(),t.__H=n),t.__}function Lt(e,n){return De=8,zn(function(){return e},n)}function jn(e){var n=L.context[e.__c],t=me(9);return t.c=e,n?(t.__==null&&(t.__=!0,n.sub(L)),n.props.value):e.__}function xt(e){var n=me(10),t=G();return n.__=e,L.componentDidCatch||(L.componentDidCatch=function(r,a){n.__&&n.__(r,a),t[1](r)}),[t[0],function(){return t[1]()}]}function Nt(){for(var e=me(11),n=L.__v;!e.__;){var t=n.__c||n,r=t.__m||!n.__&&(t.__m=["P0",0]);r&&(e.__=r[0]+"-"+r[1]++),n=n.__}return e.__}function Gn(e){for(var n,t=[],r=function(){try{we(n)}catch(a){e?T.__e(a,{__:(n=n.__P)&&n.__v}):(n.__c=function(){throw a},t.push(n))}};n=qe.shift();)r();qe=t}function Ot(){var e;do for(Gn(1);e=Wn.shift();){var n=e.__H;if(e.__P&&n)try{n.__h.some(we),n.__h.some(nn),n.__h=[]}catch(t){n.__h=[],T.__e(t,e.__v)}}while(qe.length)}T.__k=Gn,T.__r=function(e){yn&&yn(e);var n=e.__c,t=n.__H;t&&(L==n?n.__h=[]:(t.__h.some(we),t.__h.some(nn)),t.__h=[],t.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})),L=n,Qn=0},T.diffed=function(e){wn&&wn(e);var n=e.__c;n&&n.__H&&(n.__H.__h.length&&vn(Wn.push(n)),n.__H.__.some(function(t){t.u&&(t.__H=t.u)})),L=null},T.__c=function(e,n){n.some(function(t){try{t.__h.some(we),t.__h=t.__h.filter(function(r){return!r.__||nn(r)})}catch(r){t.__h=[function(){throw r}]}}),Dn&&Dn(e,n)},T.unmount=function(e){Rn&&Rn(e);var n,t,r=e.__c;r&&r.__H&&(r.__H.__.some(function(a){try{if(a.__P&&a.__c){if(t===void 0){for(t=e.__;t&&(!t.__c||!t.__c.__P);)t=t.__;t=t&&t.__c}a.__P=t,vn(qe.push(a))}else we(a)}catch(o){n=o}}),r.__H=void 0,n&&T.__e(n,r.__v))};var Sn=typeof requestAnimationFrame=="function";function Vt(e){var n=function(){clearTimeout(t),Sn&&cancelAnimationFrame(r),setTimeout(e)},t=setTimeout(n,35),r=Sn&&requestAnimationFrame(n)}function vn(e){e!=1&&bn==T.requestAnimationFrame||((bn=T.requestAnimationFrame)||Vt)(Ot)}function we(e){var n=e.__c;typeof n=="function"&&(e.__c=void 0,n())}function nn(e){e.__c=e.__()}function mn(e,n){return!e||e.length!=n.length||n.some(function(t,r){return!en(t,e[r])})}function Jn(e,n){return typeof n=="function"?n(e):n}class i extends String{__apiType;value;__meta__;constructor(n,t){super(n),this.value=n,this.__meta__=t}toString(){return this.value}}new i(`
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:"Paging"});new i(`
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
    `,{fragmentName:"BotHealth"});new i(`
    fragment MemberRef on Member {
  id
  discordID
  name
}
    `,{fragmentName:"MemberRef"});new i(`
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
}`,{fragmentName:"BotWork"});new i(`
    fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`,{fragmentName:"HearingRow"});new i(`
    fragment HearingWhole on Hearing {
  ...HearingRow
  facts
  defence
  allowed
  summoner @include(if: $staff) {
    ...MemberRef
  }
  article {
    text
  }
  member {
    villageRecord {
      limitations
      recentInterdictions
    }
  }
  ruling {
    kind
    days
    rank
    reason
    spaces {
      id
      name
    }
  }
  sanction {
    state
    endsAt
    liftCause
  }
  timeline {
    kind
    bySilence
    at
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}`,{fragmentName:"HearingWhole"});new i(`
    fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}
    `,{fragmentName:"LibraryFile"});new i(`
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
}`,{fragmentName:"LibraryCard"});new i(`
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
}`,{fragmentName:"LibraryDetail"});new i(`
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
}`,{fragmentName:"LibraryVersion"});new i(`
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
}`,{fragmentName:"LogLine"});new i(`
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
    `,{fragmentName:"QueueCaseRow"});new i(`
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
}`,{fragmentName:"QueuePerson"});new i(`
    fragment QueueCase on Case {
  ...QueueCaseRow
  reportedVersion
  host {
    ...MemberRef
  }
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
}`,{fragmentName:"QueueCase"});new i(`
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
}`,{fragmentName:"QueueAppealRow"});new i(`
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
  hearing {
    id
  }
  appeal {
    id
    status
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`,{fragmentName:"SanctionRow"});new i(`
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
  hearing {
    id
  }
  appeal {
    id
    status
  }
}`,{fragmentName:"QueueAppeal"});new i(`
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
    `,{fragmentName:"RewardsQuest"});new i(`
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
    `,{fragmentName:"RewardsLevel"});new i(`
    fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}
    `,{fragmentName:"RewardsBadge"});new i(`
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
}`,{fragmentName:"RewardsEarned"});new i(`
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
}`,{fragmentName:"RewardsStanding"});new i(`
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
}`,{fragmentName:"SanctionWarnings"});new i(`
    fragment SanctionOwn on Sanction {
  hearing {
    id
  }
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
    `,{fragmentName:"SanctionOwn"});new i(`
    fragment SettingsTag on Tag {
  id
  name
  resourceCount
  category {
    id
    name
  }
}
    `,{fragmentName:"SettingsTag"});new i(`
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
    `,{fragmentName:"SettingsQuest"});new i(`
    fragment VillageSpace on Space {
  id
  name
  district
  purpose
  readRank
  writeRank
  channelID
  closed
  viewerAccess
}
    `,{fragmentName:"VillageSpace"});new i(`
    fragment VillageHouse on Space {
  id
  name
  open
  channelID
  viewerAccess
  host {
    ...MemberRef
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`,{fragmentName:"VillageHouse"});new i(`
    fragment VillageMotion on Motion {
  id
  text
  status
  viewerCanVote
  closesAt
  createdAt
  proposer {
    ...MemberRef
  }
  ballots {
    inFavour
    tieBreak
    voter {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`,{fragmentName:"VillageMotion"});const Bt=new i(`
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
    `),Ut=new i(`
    query Session {
  community {
    isVillage
  }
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
}`),qt=new i(`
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
}`),Er=new i(`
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
}`),Cr=new i(`
    query StaffMemberByID($discordID: Snowflake!) {
  member(discordID: $discordID) {
    ...MemberRef
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`),Ar=new i(`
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
}`),Pr=new i(`
    mutation BotRetry($id: ID!) {
  retryAction(id: $id) {
    id
  }
}
    `),Tr=new i(`
    mutation BotControl($action: BotAction!) {
  controlBot(action: $action) {
    desired
  }
}
    `),Lr=new i(`
    query HearingList($closed: Boolean, $discordID: Snowflake, $after: Cursor) {
  hearings(closed: $closed, discordID: $discordID, after: $after) {
    edges {
      node {
        ...HearingRow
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
fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}`),xr=new i(`
    query HearingByID($id: ID!, $staff: Boolean!) {
  node(id: $id) {
    __typename
    ...HearingWhole
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}
fragment HearingWhole on Hearing {
  ...HearingRow
  facts
  defence
  allowed
  summoner @include(if: $staff) {
    ...MemberRef
  }
  article {
    text
  }
  member {
    villageRecord {
      limitations
      recentInterdictions
    }
  }
  ruling {
    kind
    days
    rank
    reason
    spaces {
      id
      name
    }
  }
  sanction {
    state
    endsAt
    liftCause
  }
  timeline {
    kind
    bySilence
    at
  }
}`),Nr=new i(`
    query HearingRecord($discordID: Snowflake!) {
  member(discordID: $discordID) {
    codeAcceptedAt
    newcomerMessages
    house {
      name
    }
    villageRecord {
      limitations
      recentInterdictions
      allowed
    }
  }
}
    `),Or=new i(`
    mutation HearingSummon($input: SummonInput!) {
  summon(input: $input) {
    id
  }
}
    `),Vr=new i(`
    mutation HearingAcknowledge($id: ID!, $stage: HearingStage!) {
  acknowledgeHearing(id: $id, stage: $stage) {
    id
  }
}
    `),Br=new i(`
    mutation HearingDefend($id: ID!, $text: String!) {
  defend(id: $id, text: $text) {
    id
  }
}
    `),Ur=new i(`
    mutation HearingDecide($id: ID!, $input: RulingInput!) {
  decideHearing(id: $id, input: $input) {
    id
  }
}
    `),qr=new i(`
    mutation HearingCarryOut($id: ID!, $banish: Boolean!) {
  carryOutHearing(id: $id, banish: $banish) {
    id
  }
}
    `),Hr=new i(`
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
}`),Fr=new i(`
    query LibraryCategories {
  categories {
    id
    name
    description
    writeRank
    archived
  }
}
    `),Qr=new i(`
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
    `),Wr=new i(`
    query LibraryAuthor($discordID: Snowflake!) {
  member(discordID: $discordID) {
    name
  }
}
    `),zr=new i(`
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
}`),jr=new i(`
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
}`),Gr=new i(`
    query LibraryReportCategories {
  reportCategories {
    id
    name
  }
}
    `),Jr=new i(`
    mutation LibraryShare($input: ShareResourceInput!) {
  shareResource(input: $input) {
    id
  }
}
    `),Xr=new i(`
    mutation LibraryUpdate($id: ID!, $input: UpdateResourceInput!) {
  updateResource(id: $id, input: $input) {
    id
  }
}
    `),Yr=new i(`
    mutation LibraryDelete($id: ID!, $reason: String) {
  deleteResource(id: $id, reason: $reason) {
    id
  }
}
    `),Kr=new i(`
    mutation LibraryRestore($id: ID!) {
  restoreResource(id: $id) {
    id
  }
}
    `),Zr=new i(`
    mutation LibraryMarkObsolete($id: ID!) {
  markObsolete(id: $id) {
    id
  }
}
    `),ea=new i(`
    mutation LibraryClearObsolete($id: ID!) {
  clearObsolete(id: $id) {
    id
  }
}
    `),na=new i(`
    mutation LibraryVote($id: ID!, $value: VoteValue) {
  vote(resourceID: $id, value: $value) {
    id
  }
}
    `),ta=new i(`
    mutation LibraryReport($input: ReportResourceInput!) {
  reportResource(input: $input) {
    id
  }
}
    `),ra=new i(`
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
}`),aa=new i(`
    query LogTargetName($targetID: ID!) {
  events(where: {targetID: $targetID}, first: 1) {
    edges {
      node {
        targetName
      }
    }
  }
}
    `),oa=new i(`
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
}`),ia=new i(`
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
}`),sa=new i(`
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
}`),ca=new i(`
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
}`),da=new i(`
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
}`),ua=new i(`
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
}`),la=new i(`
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
    `),ma=new i(`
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
  hearing {
    id
  }
  appeal {
    id
    status
  }
}`),ga=new i(`
    mutation MemberAdjustXp($discordID: Snowflake!, $amount: Int!, $reason: String!) {
  adjustXP(discordID: $discordID, amount: $amount, reason: $reason) {
    id
  }
}
    `),fa=new i(`
    mutation MemberSetRank($discordID: Snowflake!, $rank: Rank!) {
  setRank(discordID: $discordID, rank: $rank) {
    id
  }
}
    `),pa=new i(`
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
    `),_a=new i(`
    query OverviewWeek {
  trends(days: 7) {
    since
  }
}
    `),ha=new i(`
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
}`),ba=new i(`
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
}`),ya=new i(`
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
}`),wa=new i(`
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
  host {
    ...MemberRef
  }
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
}`),Da=new i(`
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
}`),Ra=new i(`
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
    `),Sa=new i(`
    mutation QueueDecide($id: ID!, $input: DecideCaseInput!) {
  decideCase(id: $id, input: $input) {
    id
  }
}
    `),va=new i(`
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
}`),$a=new i(`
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
}`),Ia=new i(`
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
  hearing {
    id
  }
  appeal {
    id
    status
  }
}`),Ma=new i(`
    mutation QueueAnswer($id: ID!, $accept: Boolean!, $answer: String) {
  decideAppeal(id: $id, accept: $accept, answer: $answer) {
    id
  }
}
    `),ka=new i(`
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
}`),Ea=new i(`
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
}`),Ca=new i(`
    query RewardsSeasons {
  seasons {
    key
    endsAt
    closed
  }
}
    `),Aa=new i(`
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
}`),Pa=new i(`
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
}`),Ta=new i(`
    mutation RewardsLevelUp($all: Boolean!) {
  levelUp(all: $all) {
    level
  }
}
    `),La=new i(`
    mutation RewardsSetPreferences($input: PreferencesInput!) {
  setPreferences(input: $input) {
    id
  }
}
    `),xa=new i(`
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
  hearing {
    id
  }
  appeal {
    id
    status
  }
}`),Na=new i(`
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
    `),Oa=new i(`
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
    `),Va=new i(`
    query SanctionStanding($ladder: String!, $discordID: Snowflake!) {
  warnings(ladder: $ladder, discordID: $discordID) {
    count
    next {
      kind
      minutes
    }
  }
}
    `),Ba=new i(`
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
}`),Ua=new i(`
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
  hearing {
    id
  }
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
}`),qa=new i(`
    mutation SanctionGive($input: SanctionMemberInput!) {
  sanctionMember(input: $input) {
    id
  }
}
    `),Ha=new i(`
    mutation SanctionLift($id: ID!, $reason: String) {
  liftSanction(id: $id, reason: $reason) {
    id
  }
}
    `),Fa=new i(`
    mutation SanctionRetry($id: ID!) {
  retrySanction(id: $id) {
    id
  }
}
    `),Qa=new i(`
    mutation SanctionReset($input: ResetWarningsInput!) {
  resetWarnings(input: $input) {
    id
  }
}
    `),Wa=new i(`
    mutation SanctionAppeal($id: ID!, $text: String!) {
  appealSanction(id: $id, text: $text) {
    id
  }
}
    `),za=new i(`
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
    `),ja=new i(`
    mutation SettingsUpdateCommunity($input: UpdateCommunityInput!) {
  updateCommunity(input: $input) {
    id
  }
}
    `),Ga=new i(`
    query SettingsRoles {
  roles {
    roleID
    name
    rank
    administrator
    maySanction
  }
}
    `),Ja=new i(`
    mutation SettingsMapRole($roleID: Snowflake!, $rank: Rank!) {
  mapRole(roleID: $roleID, rank: $rank) {
    roleID
  }
}
    `),Xa=new i(`
    mutation SettingsUnmapRole($roleID: Snowflake!) {
  unmapRole(roleID: $roleID) {
    roleID
  }
}
    `),Ya=new i(`
    mutation SettingsAuthoriseRole($roleID: Snowflake!, $maySanction: Boolean!) {
  authoriseRole(roleID: $roleID, maySanction: $maySanction) {
    roleID
  }
}
    `),Ka=new i(`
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
    `),Za=new i(`
    mutation SettingsCreateCategory($input: CreateCategoryInput!) {
  createCategory(input: $input) {
    id
  }
}
    `),eo=new i(`
    mutation SettingsUpdateCategory($id: ID!, $input: UpdateCategoryInput!) {
  updateCategory(id: $id, input: $input) {
    id
  }
}
    `),no=new i(`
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
}`),to=new i(`
    mutation SettingsRenameTag($id: ID!, $name: String!) {
  renameTag(id: $id, name: $name) {
    id
  }
}
    `),ro=new i(`
    mutation SettingsMergeTags($id: ID!, $intoID: ID!) {
  mergeTags(id: $id, intoID: $intoID) {
    id
  }
}
    `),ao=new i(`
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
    `),oo=new i(`
    mutation SettingsCreateReportCategory($input: CreateReportCategoryInput!) {
  createReportCategory(input: $input) {
    id
  }
}
    `),io=new i(`
    mutation SettingsUpdateReportCategory($id: ID!, $input: UpdateReportCategoryInput!) {
  updateReportCategory(id: $id, input: $input) {
    id
  }
}
    `),so=new i(`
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
}`),co=new i(`
    query SettingsScreen($text: String!) {
  screen(text: $text) {
    blocked
    entries {
      value
    }
  }
}
    `),uo=new i(`
    mutation SettingsAddEntry($input: AddBlacklistEntryInput!) {
  addBlacklistEntry(input: $input) {
    id
  }
}
    `),lo=new i(`
    mutation SettingsRemoveEntry($id: ID!) {
  removeBlacklistEntry(id: $id) {
    id
  }
}
    `),mo=new i(`
    query SettingsNumbers {
  settings {
    key
    value
    default
    min
    max
  }
}
    `),go=new i(`
    mutation SettingsSetNumber($key: SettingKey!, $value: Int) {
  setSetting(key: $key, value: $value) {
    key
  }
}
    `),fo=new i(`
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
}`),po=new i(`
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
    `),_o=new i(`
    mutation SettingsCreateQuest($period: QuestPeriod!, $input: CreateGoalInput!) {
  createQuest(period: $period, input: $input) {
    id
  }
}
    `),ho=new i(`
    mutation SettingsUpdateQuest($id: ID!, $input: UpdateGoalInput!) {
  updateQuest(id: $id, input: $input) {
    id
  }
}
    `),bo=new i(`
    mutation SettingsCreateBadge($input: CreateGoalInput!) {
  createBadge(input: $input) {
    id
  }
}
    `),yo=new i(`
    mutation SettingsUpdateBadge($id: ID!, $input: UpdateGoalInput!) {
  updateBadge(id: $id, input: $input) {
    id
  }
}
    `),wo=new i(`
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
}`),Do=new i(`
    mutation SettingsDecideSuggestion($id: ID!, $approve: Boolean!, $reason: String) {
  decideSuggestion(id: $id, approve: $approve, reason: $reason) {
    id
  }
}
    `),Ro=new i(`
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
    `),So=new i(`
    mutation SettingsCreateLadder($input: CreateLadderInput!) {
  createLadder(input: $input) {
    key
  }
}
    `),vo=new i(`
    mutation SettingsUpdateLadder($key: String!, $input: UpdateLadderInput!) {
  updateLadder(key: $key, input: $input) {
    key
  }
}
    `),$o=new i(`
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
}`),Io=new i(`
    mutation SettingsCreateToken($name: String!, $scope: TokenScope!) {
  createToken(name: $name, scope: $scope) {
    secret
  }
}
    `),Mo=new i(`
    mutation SettingsRevokeToken($id: ID!) {
  revokeToken(id: $id) {
    id
  }
}
    `),ko=new i(`
    query VillageCode {
  village {
    contact
    contactURL
    sendsEmail
    articles {
      number
      title
      text
    }
  }
}
    `),Eo=new i(`
    query VillageEmail {
  viewer {
    member {
      email
    }
  }
}
    `),Co=new i(`
    mutation VillageSetCode($contact: String!, $articles: [ArticleInput!]!) {
  setCode(contact: $contact, articles: $articles) {
    contact
  }
}
    `),Ao=new i(`
    mutation VillageAcceptCode {
  acceptCode {
    id
  }
}
    `),Po=new i(`
    mutation VillageSetEmail($address: String) {
  setEmail(address: $address)
}
    `),To=new i(`
    mutation VillageConfirmEmail($code: String!) {
  confirmEmail(code: $code) {
    id
  }
}
    `),Lo=new i(`
    query VillageSpaces {
  village {
    spaces {
      ...VillageSpace
    }
  }
}
    fragment VillageSpace on Space {
  id
  name
  district
  purpose
  readRank
  writeRank
  channelID
  closed
  viewerAccess
}`),xo=new i(`
    query VillageChannels {
  channels {
    channelID
    name
    kind
  }
}
    `),No=new i(`
    mutation VillageCreateSpace($input: CreateSpaceInput!) {
  createSpace(input: $input) {
    id
  }
}
    `),Oo=new i(`
    mutation VillageUpdateSpace($id: ID!, $input: UpdateSpaceInput!) {
  updateSpace(id: $id, input: $input) {
    id
  }
}
    `),Vo=new i(`
    query VillageHouses($search: String, $after: Cursor) {
  houses(search: $search, after: $after) {
    edges {
      node {
        ...VillageHouse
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
fragment VillageHouse on Space {
  id
  name
  open
  channelID
  viewerAccess
  host {
    ...MemberRef
  }
}`),Bo=new i(`
    query VillageOwnHouse {
  viewer {
    member {
      house {
        ...VillageHouse
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}
fragment VillageHouse on Space {
  id
  name
  open
  channelID
  viewerAccess
  host {
    ...MemberRef
  }
}`),Uo=new i(`
    query VillageGuests($id: ID!) {
  node(id: $id) {
    __typename
    ... on Space {
      guests {
        access
        member {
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
}`),qo=new i(`
    mutation VillageOpenHouse($name: String!) {
  openHouse(name: $name) {
    id
  }
}
    `),Ho=new i(`
    mutation VillageKnock($id: ID!) {
  knock(houseID: $id) {
    id
  }
}
    `),Fo=new i(`
    mutation VillageSetGuest($id: ID!, $discordID: Snowflake!, $access: Access!) {
  setGuest(houseID: $id, discordID: $discordID, access: $access) {
    id
  }
}
    `),Qo=new i(`
    query VillageCouncil {
  council {
    seats {
      key
      name
      holder {
        ...MemberRef
      }
    }
    delegate {
      ...MemberRef
    }
    warden {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
}`),Wo=new i(`
    query VillageStaff {
  admins: members(rank: ADMIN, first: 100) {
    edges {
      node {
        ...MemberRef
      }
    }
  }
  moderators: members(rank: MODERATOR, first: 100) {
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
}`),zo=new i(`
    mutation VillageSetSeats($seats: [SeatInput!]!) {
  setSeats(seats: $seats) {
    seats {
      key
    }
  }
}
    `),jo=new i(`
    mutation VillageNameDelegate($discordID: Snowflake) {
  nameDelegate(discordID: $discordID) {
    delegate {
      id
    }
  }
}
    `),Go=new i(`
    query VillageMotions($after: Cursor) {
  motions(after: $after) {
    edges {
      node {
        ...VillageMotion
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
fragment VillageMotion on Motion {
  id
  text
  status
  viewerCanVote
  closesAt
  createdAt
  proposer {
    ...MemberRef
  }
  ballots {
    inFavour
    tieBreak
    voter {
      ...MemberRef
    }
  }
}`),Jo=new i(`
    mutation VillagePropose($text: String!) {
  proposeMotion(text: $text) {
    id
  }
}
    `),Xo=new i(`
    mutation VillageVote($id: ID!, $inFavour: Boolean!) {
  voteOnMotion(id: $id, inFavour: $inFavour) {
    id
  }
}
    `),Yo=new i(`
    query VillagePlan {
  villagePlan {
    key
    name
    district
    purpose
    readRank
    writeRank
  }
  channels {
    channelID
    name
    kind
  }
}
    `),Ko=new i(`
    mutation VillageSetUp($contact: String, $adopt: [AdoptionInput!]) {
  setUpVillage(contact: $contact, adopt: $adopt) {
    contact
  }
}
    `),Zo=new i(`
    mutation VillageClose {
  closeVillage {
    isVillage
  }
}
    `);function re(e){const n=new Set;return{get:()=>e,set(t){if(t!==e){e=t;for(const r of[...n])r()}},watch(t){return n.add(t),()=>n.delete(t)}}}function Xn(e,n,t){const r=`ruche.${e}`,a=re(t);try{a.set(n.find(o=>o===localStorage.getItem(r))??t),a.watch(()=>localStorage.setItem(r,a.get()))}catch{}return a}function ge(e){const[,n]=G(e.get());return Tt(()=>{const t=()=>n(e.get());return t(),e.watch(t)},[e]),e.get()}const gn=re(location.href),Ht=/^\/(graphql|files|appeal|auth|licences\.txt)(\/|$)/;function Ie(e,{replace:n=!1}={}){history[n?"replaceState":"pushState"](null,"",e),gn.set(location.href)}function Ft(){addEventListener("popstate",()=>gn.set(location.href)),addEventListener("click",e=>{const n=e.target instanceof Element?e.target.closest("a"):null;!(n instanceof HTMLAnchorElement)||e.defaultPrevented||e.button||e.metaKey||e.ctrlKey||e.shiftKey||e.altKey||n.target||n.hash||n.hasAttribute("download")||n.origin!==location.origin||Ht.test(n.pathname)||(e.preventDefault(),Ie(n.href))})}function Me(){return new URL(ge(gn))}function ke(e,n={}){const t=new URLSearchParams(Object.entries(n).flatMap(([r,a])=>a==null||a===""?[]:[[r,`${a}`]])).toString();return t?`${e}?${t}`:e}function Qt(e){return ke(location.pathname,{...Object.fromEntries(new URLSearchParams(location.search)),...e})}function ei(){return[Object.fromEntries(Me().searchParams),(n,t)=>Ie(Qt(n),t)]}function Ee(){return/^\/c\/(\d+)/.exec(location.pathname)?.[1]}function Re(e,n){return ke(`/c/${Ee()}/${e}`,n)}function $n(e,n){const[t,r]=[e.split("/"),n.replace(/\/$/,"").split("/")];if(t.length!==r.length)return null;const a={};for(const[o,s]of t.entries())if(s.startsWith(":")&&r[o])a[s.slice(1)]=r[o];else if(s!==r[o])return null;return a}const Wt=navigator.languages.find(e=>/^(fr|en)\b/.test(e)),J=Xn("language",["fr","en"],Wt?.startsWith("en")?"en":"fr");function Z(e,n){return new Proxy(e,{get:(t,r)=>(J.get()==="fr"?n:e)[r]})}function ne(e,n){return e.toLocaleString(J.get(),n)}function ni(e){return ne(e,{signDisplay:"exceptZero"})}function ti(e,n,t=`${n}s`){return`${ne(e)} ${new Intl.PluralRules(J.get()).select(e)==="one"?n:t}`}function ri(e){return new Date(e).toLocaleString(J.get(),{dateStyle:"medium",timeStyle:"short"})}function ai(e){return new Date(e).toLocaleDateString(J.get(),{day:"numeric",month:"short",timeZone:"UTC"})}const tn=[["year",365*86400],["month",30*86400],["day",86400],["hour",3600],["minute",60]];function oi(e,n){const t=(Date.parse(e)-n)/1e3,r=new Intl.RelativeTimeFormat(J.get(),{numeric:"auto"}),a=tn.find(([,o])=>Math.abs(t)>=o*(o>3600?2:1));return a?r.format(Math.round(t/a[1]),a[0]):r.format(0,"second")}function zt(e){const[n,t]=tn.slice(2).find(([,r])=>e*60%r===0)??tn[4];return ne(e*60/t,{style:"unit",unit:n,unitDisplay:"long"})}function ii(e){const[n,t]=e>=1e6?["megabyte",e/1e6]:["kilobyte",Math.max(e/1e3,.1)];return ne(t,{style:"unit",unit:n,maximumFractionDigits:1})}const X=Z({cancel:"Cancel",close:"Close",save:"Save",retry:"Retry",loading:"Loading…",loadFailed:"This couldn’t be loaded",unreachable:"The server can’t be reached. Check your connection, then try again.",more:"Show more",shown:(e,n)=>`${ne(e)} of ${ne(n)}`,all:"All",reason:"Reason",member:"Member",formerMember:"Former member",when:"When",forGood:"for good"},{cancel:"Annuler",close:"Fermer",save:"Enregistrer",retry:"Réessayer",loading:"Chargement…",loadFailed:"Le chargement a échoué",unreachable:"Le serveur est injoignable. Vérifie ta connexion, puis réessaie.",more:"Afficher la suite",shown:(e,n)=>`${ne(e)} sur ${ne(n)}`,all:"Tout",reason:"Raison",member:"Membre",formerMember:"Ancien membre",when:"Quand",forGood:"sans fin"}),Yn=Z({VISITOR:"Visitor",NEWCOMER:"Newcomer",MEMBER:"Member",MODERATOR:"Moderator",ADMIN:"Admin",OWNER:"Owner"},{VISITOR:"Visiteur",NEWCOMER:"Nouveau",MEMBER:"Membre",MODERATOR:"Modérateur",ADMIN:"Admin",OWNER:"Propriétaire"}),jt={VISITOR:"Passant",NEWCOMER:"Arrivant",MEMBER:"Villageois",MODERATOR:"Auxiliaire",ADMIN:"Échevin",OWNER:"Bourgmestre"},Kn=re(!1),Gt=new Proxy(jt,{get:(e,n)=>(Kn.get()?e:Yn)[n]}),si=Z({ACTIVE:"Active",OBSOLETE:"Obsolete",DELETED:"Deleted",REMOVED:"Removed"},{ACTIVE:"Active",OBSOLETE:"Obsolète",DELETED:"Supprimée",REMOVED:"Retirée"}),ci=Z({UPHELD:"Upheld",DISMISSED:"Dismissed",UNJUSTIFIED:"Unjustified"},{UPHELD:"Retenu",DISMISSED:"Classé sans suite",UNJUSTIFIED:"Injustifié"}),In=Z({TIMEOUT:"Timeout",BAN_ROLE:"Ban role",JAIL:"Jail",BAN:"Ban",LIMITATION:"Limitation",DEMOTION:"Demotion",INTERDICTION:"Interdiction",BANISHMENT:"Banishment"},{TIMEOUT:"Exclusion temporaire",BAN_ROLE:"Rôle de ban",JAIL:"Prison",BAN:"Bannissement",LIMITATION:"Limitation",DEMOTION:"Rétrogradation",INTERDICTION:"Interdiction",BANISHMENT:"Bannissement du village"}),di=Z({PENDING:"Pending",APPLIED:"In force",FAILED:"Failed",EXPIRED:"Over",LIFTED:"Lifted",DEFERRED:"Sent to a hearing"},{PENDING:"En attente",APPLIED:"En cours",FAILED:"Échouée",EXPIRED:"Terminée",LIFTED:"Levée",DEFERRED:"Renvoyée en audience"});function ui({kind:e,minutes:n}){return e==="DEMOTION"?In[e]:`${In[e]}, ${n==null?X.forGood:zt(n)}`}const li=Z({SHARE:"Share",USEFUL_VOTE:"Useful vote received",USELESS_VOTE:"Useless vote received",VOTE_REVERSED:"Vote taken back",RESOURCE_DELETED:"Resource deleted",RESOURCE_REMOVED:"Resource removed",RESOURCE_RESTORED:"Resource restored",REPORT_UPHELD:"Report upheld",REPORT_UNJUSTIFIED:"Unjustified report",ABUSIVE_VOTE:"Abusive vote",CHEATING:"Cheating",QUEST:"Quest",BADGE:"Badge",ACTIVITY_BONUS:"Activity bonus",ADJUSTMENT:"Adjustment",IMPORT:"Import"},{SHARE:"Partage",USEFUL_VOTE:"Vote utile reçu",USELESS_VOTE:"Vote inutile reçu",VOTE_REVERSED:"Vote annulé",RESOURCE_DELETED:"Ressource supprimée",RESOURCE_REMOVED:"Ressource retirée",RESOURCE_RESTORED:"Ressource restaurée",REPORT_UPHELD:"Signalement retenu",REPORT_UNJUSTIFIED:"Signalement injustifié",ABUSIVE_VOTE:"Vote abusif",CHEATING:"Triche",QUEST:"Quête",BADGE:"Badge",ACTIVITY_BONUS:"Bonus d’activité",ADJUSTMENT:"Ajustement",IMPORT:"Import"});class Zn extends Error{constructor(n,t={}){super(n),this.details=t,this.code=typeof t.code=="string"?t.code:"INTERNAL",this.field=typeof t.field=="string"?t.field:void 0}details;code;field}const fn=()=>new Zn(X.unreachable,{code:"NETWORK"}),le=re(0);function rn({message:e,extensions:n}){const t=new Zn(e,n);return(t.code==="FORBIDDEN"||t.code==="UNAUTHENTICATED")&&le.set(le.get()+1),t}function pn(){const e=Ee();return{"Accept-Language":J.get(),...e&&{"Ruche-Community":e}}}function mi(e){return ke(e.path,{community:Ee()})}function Jt(e,n){const t=new Map,r=(s,d)=>s instanceof Blob?(t.set(d,s),null):Array.isArray(s)?s.map((m,f)=>r(m,`${d}.${f}`)):!s||typeof s!="object"?s:Object.fromEntries(Object.entries(s).map(([m,f])=>[m,r(f,`${d}.${m}`)])),a=JSON.stringify({query:e,variables:r(n,"variables")});if(!t.size)return a;const o=new FormData;return o.set("operations",a),o.set("map",JSON.stringify(Object.fromEntries([...t.keys()].map((s,d)=>[d,[s]])))),[...t.values()].forEach((s,d)=>o.set(`${d}`,s)),o}async function et(e,n,{key:t,signal:r}={}){const a=Jt(e.toString(),n),o=pn();typeof a=="string"&&(o["Content-Type"]="application/json"),t&&(o["Idempotency-Key"]=t);const s=await fetch("/graphql",{method:"POST",headers:o,body:a,signal:r}).then(d=>d.json()).catch(()=>{});if(s?.errors?.[0])throw rn(s.errors[0]);if(!s?.data)throw fn();return s.data}const an=re(0);function Xt(){an.set(an.get()+1)}function nt(e,n,t=0){const[r,a]=G(0),o=`${ge(an)} ${r} ${t}`,[s,d]=G({}),m=ue(n);m.current=n,F(()=>{if(e===null)return;const g=new AbortController,u=p=>g.signal.aborted||d(p);return m.current(g.signal).then(p=>u({key:e,round:o,data:p}),p=>u(R=>({key:e,round:o,error:p,data:R.key===e?R.data:void 0}))),()=>g.abort()},[e,o]);const f=s.key===e,l=e!==null&&!(f&&s.round===o),_=Lt(()=>a(g=>g+1),[]);return{data:f?s.data:void 0,error:f&&!l?s.error:void 0,loading:l,reload:_}}function tt(e,n){const t=n&&e.toString()+JSON.stringify(n);return nt(t,r=>et(e,n,{signal:r}))}function gi(e,n,t){const r=e.toString()+JSON.stringify(n),[a,o]=G({key:r,pages:1}),s=a.key===r?a.pages:1,d=ue(null);return{...nt(r,async f=>{const l=d.current?.key===r&&d.current.pages<s?d.current:null;let _=l?.rows??{nodes:[],total:void 0,next:null};for(let g=l?.pages??0;g<s&&(g===0||_.next);g++){const u=t(await et(e,{...n,after:_.next},{signal:f}));_={nodes:[..._.nodes,...u?.edges.map(p=>p.node)??[]],total:u?.totalCount,next:u?.pageInfo.hasNextPage?u.pageInfo.endCursor:null}}return d.current={key:r,pages:s,rows:_},_},s),more:()=>o({key:r,pages:s+1})}}function fi(e,n){const t=ue(e),r=ue(void 0);F(()=>{t.current!==e&&(t.current=e,r.current??=window.setTimeout(()=>{r.current=void 0,n()},1e3))},[e,n]),F(()=>()=>clearTimeout(r.current),[])}const Yt="M12 2.5l8.2 4.75v9.5L12 21.5l-8.2-4.75v-9.5z",ze="M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0",Kt={alert:"M12 3.5 2.5 20h19zM12 10v4m0 3v.01",back:"M19 12H5m6-6-6 6 6 6",book:"M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2v14",bot:"M5 8h14v11H5zM12 8V4M9 12v2m6-2v2M2 12v3m20-3v3",chart:"M4 20V11m5.3 9V4m5.4 16v-7M20 20V8",check:"m4.5 12.5 5 5 10-11",clock:`${ze}M12 7v5l3 2`,close:"M6 6l12 12M18 6 6 18",code:"m8 7-5 5 5 5m8-10 5 5-5 5M13.5 5l-3 14",copy:"M9 9h11v11H9zM15 5V4H4v11h1",down:"M12 5v14m-6-6 6 6 6-6",download:"M12 4v11m-5-5 5 5 5-5M4 20h16",edit:"M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4",external:"M14 4h6v6m0-6-9 9M18 14v6H4V6h6",file:"M6 3h8l5 5v13H6zM14 3v5h5",flag:"M5 21V4h14l-3 4.5 3 4.5H5",fold:"m6 15 6-6 6 6",forward:"M5 12h14m-6-6 6 6-6 6",gavel:"m13 3 8 8-3.5 3.5-8-8zM13.5 10.5 4 20M13 21h8",hive:Yt,home:"M3 11.5 12 3l9 8.5M5.5 9.5V21h13V9.5M10 21v-6h4v6",inbox:"M3 13l3-8h12l3 8v6H3zM3 13h5l1.5 3h5l1.5-3h5",info:`${ze}M12 11v5m0-8v.01`,list:"M9 6h11M9 12h11M9 18h11M4 6h.5M4 12h.5M4 18h.5",lock:"M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4",menu:"M4 6h16M4 12h16M4 18h16",pause:"M8 5v14m8-14v14",play:"M7 4.5v15L19 12z",plus:"M12 5v14M5 12h14",refresh:"M20 4v5h-5m4.5 0A8 8 0 1 0 20 13",scale:"M12 4v16m-4 0h8M5 7h14M5 7l-3 7a3.5 3.5 0 0 0 6 0zm14 0-3 7a3.5 3.5 0 0 0 6 0z",search:"M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5 21 21",settings:"M4 7h9m4 0h3M4 17h3m4 0h9M13 4.5h4v5h-4zM7 14.5h4v5H7z",shield:"M12 3l8 3v6c0 4.5-3 7.5-8 9-5-1.5-8-4.5-8-9V6z",signOut:"M10 4H4v16h6m0-8h11m-4-4 4 4-4 4",star:"m12 3 2.8 5.9 6.2.8-4.5 4.4 1.1 6.4-5.6-3.1-5.6 3.1 1.1-6.4L3 9.7l6.2-.8z",stop:"M6 6h12v12H6z",tag:"M3 3h8l10 10-8 8L3 11zM7.5 7.5v.01",target:`${ze}M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0`,trash:"M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",trophy:"M7 4h10v6a5 5 0 0 1-10 0zM7 6H3c0 3 1.5 5 4 5m10-5h4c0 3-1.5 5-4 5m-5 4v5m-4 0h8",unfold:"m6 9 6 6 6-6",up:"M12 19V5m-6 6 6-6 6 6",users:"M13 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M2 20c0-7 14-7 14 0m0-15.5a4 4 0 0 1 0 7m3 4c2 1 3 2.5 3 4.5"};function Se({name:e}){return c("svg",{class:"icon",viewBox:"0 0 24 24","aria-hidden":"true",children:c("path",{d:Kt[e]})})}function rt(){return c("img",{src:"/favicon.svg",alt:"",width:30,height:30})}function Zt({tone:e="neutral",children:n}){return c("span",{class:`badge tone-${e}`,children:n})}function ve({tone:e="info",children:n}){return c("div",{class:`notice tone-${e}`,role:e==="danger"?"alert":void 0,children:[c(Se,{name:e==="success"?"check":e==="danger"||e==="warning"?"alert":"info"}),c("div",{children:n})]})}function he({variant:e,icon:n,label:t,small:r,busy:a,class:o,children:s,onClick:d,...m}){return c("button",{type:"button",class:["button",e,r&&"small",!s&&"square",o].filter(Boolean).join(" "),"aria-label":t,title:t,"aria-disabled":a||void 0,onClick:a?f=>f.preventDefault():d,...m,children:[n&&c(Se,{name:n}),s]})}function Ce(){return c("div",{class:"skeleton",role:"status",children:[c("span",{class:"sr-only",children:X.loading}),c("i",{}),c("i",{}),c("i",{})]})}function at({icon:e="hive",title:n,children:t}){return c("div",{class:"empty",children:[c("span",{class:"hexagon",children:c(Se,{name:e})}),c("strong",{children:n}),t&&c("div",{class:"muted",children:t})]})}function Qe({error:e,retry:n}){return c(ve,{tone:"danger",children:c("div",{class:"row spread",children:[c("p",{children:[c("strong",{children:[X.loadFailed,"."]})," ",e.message]}),c(he,{small:!0,icon:"refresh",onClick:n,children:X.retry})]})})}function er({query:e,children:n}){return c(te,{children:[e.error&&c(Qe,{error:e.error,retry:e.reload}),e.data!==void 0?n(e.data):!e.error&&c(Ce,{})]})}function pi({list:e,empty:n,children:t}){return c(er,{query:e,children:({nodes:r,total:a,next:o})=>c(te,{children:[r.length?t(r):typeof n=="string"?c(at,{title:n}):n,o&&c("div",{class:"row more",children:[c(he,{busy:e.loading,onClick:e.more,children:X.more}),a!==void 0&&c("span",{class:"small muted",children:X.shown(r.length,a)})]})]})})}const $e=re([]);let nr=0;const ot=e=>$e.set($e.get().filter(n=>n.id!==e));function tr(e,n="success"){const t=++nr;$e.set([...$e.get().slice(-2),{id:t,message:e,tone:n}]),setTimeout(()=>ot(t),n==="success"?5e3:12e3)}function rr(){return c("div",{class:"toasts",role:"status","aria-atomic":"false",children:ge($e).map(({id:e,message:n,tone:t})=>c("div",{class:`toast tone-${t}`,children:[c("span",{children:n}),c(he,{variant:"quiet",small:!0,icon:"close",label:X.close,onClick:()=>ot(e)})]},e))})}function V(e){return e===null?"null":Array.isArray(e)?"array":typeof e}function ie(e){return V(e)==="object"}function ar(e){return Array.isArray(e)&&e.length>0&&e.every(n=>"message"in n)}function Mn(e,n){return e.length<124?e:n}const or="graphql-transport-ws";var q=(e=>(e[e.InternalServerError=4500]="InternalServerError",e[e.InternalClientError=4005]="InternalClientError",e[e.BadRequest=4400]="BadRequest",e[e.BadResponse=4004]="BadResponse",e[e.Unauthorized=4401]="Unauthorized",e[e.Forbidden=4403]="Forbidden",e[e.SubprotocolNotAcceptable=4406]="SubprotocolNotAcceptable",e[e.ConnectionInitialisationTimeout=4408]="ConnectionInitialisationTimeout",e[e.ConnectionAcknowledgementTimeout=4504]="ConnectionAcknowledgementTimeout",e[e.SubscriberAlreadyExists=4409]="SubscriberAlreadyExists",e[e.TooManyInitialisationRequests=4429]="TooManyInitialisationRequests",e))(q||{}),H=(e=>(e.ConnectionInit="connection_init",e.ConnectionAck="connection_ack",e.Ping="ping",e.Pong="pong",e.Subscribe="subscribe",e.Next="next",e.Error="error",e.Complete="complete",e))(H||{});function it(e){if(!ie(e))throw new Error(`Message is expected to be an object, but got ${V(e)}`);if(!e.type)throw new Error("Message is missing the 'type' property");if(typeof e.type!="string")throw new Error(`Message is expects the 'type' property to be a string, but got ${V(e.type)}`);switch(e.type){case"connection_init":case"connection_ack":case"ping":case"pong":{if(e.payload!=null&&!ie(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object or nullish or missing, but got "${e.payload}"`);break}case"subscribe":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!ie(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object, but got ${V(e.payload)}`);if(typeof e.payload.query!="string")throw new Error(`"${e.type}" message payload expects the 'query' property to be a string, but got ${V(e.payload.query)}`);if(e.payload.variables!=null&&!ie(e.payload.variables))throw new Error(`"${e.type}" message payload expects the 'variables' property to be a an object or nullish or missing, but got ${V(e.payload.variables)}`);if(e.payload.operationName!=null&&V(e.payload.operationName)!=="string")throw new Error(`"${e.type}" message payload expects the 'operationName' property to be a string or nullish or missing, but got ${V(e.payload.operationName)}`);if(e.payload.extensions!=null&&!ie(e.payload.extensions))throw new Error(`"${e.type}" message payload expects the 'extensions' property to be a an object or nullish or missing, but got ${V(e.payload.extensions)}`);break}case"next":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!ie(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object, but got ${V(e.payload)}`);break}case"error":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!ar(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an array of GraphQL errors, but got ${JSON.stringify(e.payload)}`);break}case"complete":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);break}default:throw new Error(`Invalid message 'type' property "${e.type}"`)}return e}function ir(e,n){return it(typeof e=="string"?JSON.parse(e,n):e)}function be(e,n){return it(e),JSON.stringify(e,n)}function sr(e){const{url:n,connectionParams:t,lazy:r=!0,onNonLazyError:a=console.error,lazyCloseTimeout:o=0,keepAlive:s=0,disablePong:d,connectionAckWaitTimeout:m=0,retryAttempts:f=5,retryWait:l=async function(E){const h=Math.pow(2,E);await new Promise($=>setTimeout($,h*1e3+Math.floor(Math.random()*2700+300)))},shouldRetry:_=je,on:g,webSocketImpl:u,generateID:p=function(){return"xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g,E=>{const h=Math.random()*16|0;return(E=="x"?h:h&3|8).toString(16)})},jsonMessageReplacer:R,jsonMessageReviver:I}=e;let S;if(u){if(!dr(u))throw new Error("Invalid WebSocket implementation provided");S=u}else typeof WebSocket<"u"?S=WebSocket:typeof global<"u"?S=global.WebSocket||global.MozWebSocket:typeof window<"u"&&(S=window.WebSocket||window.MozWebSocket);if(!S)throw new Error("WebSocket implementation missing; on Node you can `import WebSocket from 'ws';` and pass `webSocketImpl: WebSocket` to `createClient`");const b=S,w=(()=>{const y=(()=>{const h={};return{on($,A){return h[$]=A,()=>{delete h[$]}},emit($){"id"in $&&h[$.id]?.($)}}})(),E={connecting:g?.connecting?[g.connecting]:[],opened:g?.opened?[g.opened]:[],connected:g?.connected?[g.connected]:[],ping:g?.ping?[g.ping]:[],pong:g?.pong?[g.pong]:[],message:g?.message?[y.emit,g.message]:[y.emit],closed:g?.closed?[g.closed]:[],error:g?.error?[g.error]:[]};return{onMessage:y.on,on(h,$){const A=E[h];return A.push($),()=>{const P=A.indexOf($);P>-1&&A.splice(P,1)}},emit(h,...$){for(const A of[...E[h]])A(...$)}}})();function k(y){const E=[w.on("error",h=>{E.forEach($=>$()),y(h)}),w.on("closed",h=>{E.forEach($=>$()),y(h)})];return()=>E.forEach(h=>h())}let Q,W=0,ae,B=!1,oe=0,z=!1;async function j(){clearTimeout(ae);const[y,E]=await(Q??(Q=new Promise((A,P)=>(async()=>{if(B){if(await l(oe),!W)return Q=void 0,P({code:1e3,reason:"All Subscriptions Gone"});oe++}w.emit("connecting",B);const v=new b(typeof n=="function"?await n():n,or);let Y,fe;function Ae(){isFinite(s)&&s>0&&(clearTimeout(fe),fe=setTimeout(()=>{v.readyState===b.OPEN&&(v.send(be({type:H.Ping})),w.emit("ping",!1,void 0))},s))}k(N=>{Q=void 0,clearTimeout(Y),clearTimeout(fe),P(N),N instanceof kn&&(v.close(4499,"Terminated"),v.onerror=null,v.onclose=null)}),v.onerror=N=>w.emit("error",N),v.onclose=N=>w.emit("closed",N),v.onopen=async()=>{try{w.emit("opened",v);const N=typeof t=="function"?await t():t;if(v.readyState!==b.OPEN)return;v.send(be(N?{type:H.ConnectionInit,payload:N}:{type:H.ConnectionInit},R)),isFinite(m)&&m>0&&(Y=setTimeout(()=>{v.close(q.ConnectionAcknowledgementTimeout,"Connection acknowledgement timeout")},m)),Ae()}catch(N){w.emit("error",N),v.close(q.InternalClientError,Mn(N instanceof Error?N.message:String(N),"Internal client error"))}};let pe=!1;v.onmessage=({data:N})=>{try{const x=ir(N,I);if(w.emit("message",x),x.type==="ping"||x.type==="pong"){w.emit(x.type,!0,x.payload),x.type==="pong"?Ae():d||(v.send(be(x.payload?{type:H.Pong,payload:x.payload}:{type:H.Pong},R)),w.emit("pong",!1,x.payload));return}if(pe)return;if(x.type!==H.ConnectionAck)throw new Error(`First message cannot be of type ${x.type}`);clearTimeout(Y),pe=!0,w.emit("connected",v,x.payload,B),B=!1,oe=0;const _n=new Promise((kr,Rt)=>k(Rt));_n.catch(()=>{}),A([v,_n])}catch(x){v.onmessage=null,w.emit("error",x),v.close(q.BadResponse,Mn(x instanceof Error?x.message:String(x),"Bad response"))}}})())));y.readyState===b.CLOSING&&await E;let h=()=>{};const $=new Promise(A=>h=A);return[y,h,new Promise((A,P)=>{const v=k(P);y.readyState!==b.OPEN&&E.catch(P),$.then(()=>{if(v(),!W){const Y=()=>y.close(1e3,"Normal Closure");isFinite(o)&&o>0?(clearTimeout(ae),ae=setTimeout(()=>{!W&&y.readyState===b.OPEN&&Y()},o)):Y()}A()})})]}function U(y){if(je(y)&&(cr(y.code)||[q.InternalServerError,q.InternalClientError,q.BadRequest,q.BadResponse,q.Unauthorized,q.SubprotocolNotAcceptable,q.SubscriberAlreadyExists,q.TooManyInitialisationRequests].includes(y.code)))throw y;if(z)return!1;if(je(y)&&y.code===1e3)return W>0;if(!f||oe>=f||!_(y))throw y;return B=!0}r||(async()=>{for(W++;;)try{const[,,y]=await j();await y}catch(y){try{if(!U(y))return}catch(E){return a?.(E)}}})();function O(y,E){const h=p(y);let $=!1,A=!1,P=()=>{W--,$=!0};return(async()=>{for(W++;;)try{const[v,Y,fe]=await j();if($)return fe.catch(()=>{}),Y();const Ae=w.onMessage(h,pe=>{switch(pe.type){case H.Next:{E.next(pe.payload);return}case H.Error:{A=!0,$=!0,E.error(pe.payload),P();return}case H.Complete:{$=!0,P();return}}});v.send(be({id:h,type:H.Subscribe,payload:y},R)),P=()=>{!$&&v.readyState===b.OPEN&&v.send(be({id:h,type:H.Complete},R)),W--,$=!0,Y()},await fe.finally(Ae);return}catch(v){if(!U(v))return}})().then(()=>{A||E.complete()}).catch(v=>{E.error(v)}),()=>{$||P()}}return{on:w.on,subscribe:O,iterate(y){const E=[],h={done:!1,error:null,resolve:()=>{}},$=O(y,{next(P){E.push(P),h.resolve()},error(P){h.done=!0,h.error=P,h.resolve()},complete(){h.done=!0,h.resolve()}}),A=(async function*(){for(;;){for(E.length||await new Promise(v=>h.resolve=v);E.length;)yield E.shift();if(h.error)throw h.error;if(h.done)return}})();return A.throw=async P=>(h.done||(h.done=!0,h.error=P,h.resolve()),{done:!0,value:void 0}),A.return=async()=>($(),{done:!0,value:void 0}),A},async dispose(){if(z=!0,clearTimeout(ae),Q){const[y]=await Q;y.close(1e3,"Normal Closure")}},terminate(){Q&&w.emit("closed",new kn)}}}class kn extends Error{name="TerminatedCloseEvent";message="4499: Terminated";code=4499;reason="Terminated";wasClean=!1}function je(e){return ie(e)&&"code"in e&&"reason"in e}function cr(e){return[1e3,1001,1006,1005,1012,1013,1014].includes(e)?!1:e>=1e3&&e<=1999}function dr(e){return typeof e=="function"&&"constructor"in e&&"CLOSED"in e&&"CLOSING"in e&&"CONNECTING"in e&&"OPEN"in e}const ye=re("connecting"),En=1e4,st=5e3;let Te;function ur(){const e=pn(),n=JSON.stringify(e);if(Te?.context===n)return Te.client;let t;const r=sr({url:`${location.origin.replace(/^http/,"ws")}/graphql`,connectionParams:e,keepAlive:En,connectionAckWaitTimeout:En,retryAttempts:1/0,shouldRetry:()=>!0,retryWait:a=>new Promise(o=>setTimeout(o,Math.min(500*2**a,8e3)*(.5+Math.random()))),on:{connected(){ye.get()==="stale"&&Xt(),ye.set("live")},closed(a){if(clearTimeout(t),Te?.client!==r)return;const{code:o}=a;ye.set(o===1e3?"connecting":"stale"),(o===4401||o===4403)&&le.set(le.get()+1)},ping(a){a||(t=window.setTimeout(()=>r.terminate(),st))},pong(a){a&&clearTimeout(t)}}});return Te={context:n,client:r},ye.set("connecting"),r}function lr(e,n,t){const[r,a]=G(),[o,s]=G(0),d=ue(t);d.current=t;const[m,f]=[e.toString(),n&&JSON.stringify(n)];return F(()=>{if(f===null)return a(void 0);let l,_=!0;const g=p=>{!_||l||(a(p?rn(p):fn()),l=window.setTimeout(()=>s(R=>R+1),st))},u=ur().subscribe({query:m,variables:JSON.parse(f)},{next({data:p,errors:R}){R?.[0]&&rn(R[0]),!(!p||!_)&&(a(void 0),d.current(p))},error:p=>g(Array.isArray(p)?p[0]:void 0),complete:g});return()=>{_=!1,clearTimeout(l),u()}},[m,f,o]),r}function ct(e){F(()=>{document.title=`${e} · Ruche`},[e])}function mr({title:e,subtitle:n,actions:t,children:r}){return ct(e),c("div",{class:"page",children:[c(dt,{subtitle:n,actions:t,children:c("h1",{children:e})}),r]})}function _i({title:e,subtitle:n,actions:t,children:r}){const a=Nt();return c("section",{class:"card stack","aria-labelledby":a,children:[c(dt,{subtitle:n,actions:t,children:c("h2",{id:a,children:e})}),r]})}function dt({subtitle:e,actions:n,children:t}){return c("div",{class:"row spread",children:[c("div",{children:[t,e&&c("div",{class:"muted",children:e})]}),n&&c("div",{class:"row",children:n})]})}function hi({label:e,tabs:n}){return c("nav",{class:"tabs","aria-label":e,children:n.map(({name:t,href:r,current:a,count:o})=>c("a",{href:r,"aria-current":a?"page":void 0,children:[t," ",!!o&&c("span",{class:"count",children:o})]},r))})}function bi({label:e,value:n,hint:t,href:r}){const a=c(te,{children:[c("span",{class:"muted",children:e})," ",c("strong",{children:n})," ",t&&c("span",{class:"small muted",children:t})]});return r?c("a",{class:"card figure",href:r,children:a}):c("div",{class:"card figure",children:a})}const gr=Z({overview:"Overview",queue:"Review queue",sanctions:"Sanctions",logs:"Logs",library:"Library",members:"Members",quests:"Quests",leaderboard:"Leaderboard",mySanctions:"My sanctions",village:"Village",hearings:"Hearings",bot:"Bot",settings:"Settings"},{overview:"Vue d’ensemble",queue:"File d’examen",sanctions:"Sanctions",logs:"Journal",library:"Bibliothèque",members:"Membres",quests:"Quêtes",leaderboard:"Classement",mySanctions:"Mes sanctions",village:"Village",hearings:"Audiences",bot:"Bot",settings:"Réglages"}),D=Z({groups:{staff:"Moderation",community:"Community",admin:"Administration"},skip:"Skip to content",menu:"Menu",navigation:"Main",community:"Community",explorer:"API explorer",signOut:"Sign out",language:"Language",theme:"Theme",themes:{system:"Auto",light:"Light",dark:"Dark"},live:"Live",connecting:"Connecting…",offline:"Offline",stale:"The connection is lost, so these figures may be out of date. Reconnecting…",waiting:"waiting",notFound:"Page not found",notFoundHint:"There is nothing at this address.",forbidden:"Access denied",forbiddenHint:"Your rank in this community doesn’t open this page.",crashed:"This page couldn’t be shown. Ruche may have been updated: load it again.",home:"Back to the home page",signIn:"Sign in",tagline:"Your community’s library, rewards and moderation.",withDiscord:"Sign in with Discord",withCommand:"Type this command in your Discord server. The bot answers with a link that signs you in.",denied:"You cancelled the sign-in in Discord.",banished:"You can’t sign in: a village has banished this account, or one with the same name, e-mail address or IP address. If this is a mistake, write to its staff.",failed:"Signing in with Discord failed. Try again.",pick:"Choose a community",notYours:"You aren’t in the community that this link leads to.",noCommunity:"You aren’t in any community that uses Ruche here."},{groups:{staff:"Modération",community:"Communauté",admin:"Administration"},skip:"Aller au contenu",menu:"Menu",navigation:"Principale",community:"Communauté",explorer:"Explorateur d’API",signOut:"Se déconnecter",language:"Langue",theme:"Thème",themes:{system:"Auto",light:"Clair",dark:"Sombre"},live:"En direct",connecting:"Connexion…",offline:"Hors ligne",stale:"La connexion est perdue : ces chiffres ne sont peut-être plus à jour. Reconnexion…",waiting:"en attente",notFound:"Page introuvable",notFoundHint:"Il n’y a rien à cette adresse.",forbidden:"Accès refusé",forbiddenHint:"Ton rang dans cette communauté n’ouvre pas cette page.",crashed:"Cette page n’a pas pu s’afficher. Ruche a peut-être été mise à jour : recharge-la.",home:"Retour à l’accueil",signIn:"Connexion",tagline:"La bibliothèque, les récompenses et la modération de ta communauté.",withDiscord:"Se connecter avec Discord",withCommand:"Tape cette commande dans ton serveur Discord. Le bot te répond avec un lien qui te connecte.",denied:"Tu as annulé la connexion dans Discord.",banished:"Tu ne peux pas te connecter : un village a banni ce compte, ou un compte de même nom, de même adresse e-mail ou de même adresse IP. Si c’est une erreur, écris à son équipe.",failed:"La connexion avec Discord a échoué. Réessaie.",pick:"Choisis une communauté",notYours:"Tu n’es pas dans la communauté où mène ce lien.",noCommunity:"Tu n’es dans aucune communauté qui utilise Ruche ici."});function ut({load:e,params:n}){const[t,r]=G(),[a]=xt(o=>console.error(o));return F(()=>{e().then(r,()=>r("missing"))},[e]),a||t==="missing"?c(Qe,{error:new Error(D.crashed),retry:()=>location.reload()}):t?c(t.default,{params:n}):c(Ce,{})}function lt({href:e}){return F(()=>Ie(e,{replace:!0}),[e]),null}const fr=(function(){const n=typeof document<"u"&&document.createElement("link").relList;return n&&n.supports&&n.supports("modulepreload")?"modulepreload":"preload"})(),pr=function(e){return"/"+e},Cn={},C=function(n,t,r){let a=Promise.resolve();if(t&&t.length>0){let m=function(f){return Promise.all(f.map(l=>Promise.resolve(l).then(_=>({status:"fulfilled",value:_}),_=>({status:"rejected",reason:_}))))};document.getElementsByTagName("link");const s=document.querySelector("meta[property=csp-nonce]"),d=s?.nonce||s?.getAttribute("nonce");a=m(t.map(f=>{if(f=pr(f),f in Cn)return;Cn[f]=!0;const l=f.endsWith(".css"),_=l?'[rel="stylesheet"]':"";if(document.querySelector(`link[href="${f}"]${_}`))return;const g=document.createElement("link");if(g.rel=l?"stylesheet":fr,l||(g.as="script"),g.crossOrigin="",g.href=f,d&&g.setAttribute("nonce",d),document.head.appendChild(g),l)return new Promise((u,p)=>{g.addEventListener("load",u),g.addEventListener("error",()=>p(new Error(`Unable to preload CSS for ${f}`)))})}))}function o(s){const d=new Event("vite:preloadError",{cancelable:!0});if(d.payload=s,window.dispatchEvent(d),!d.defaultPrevented)throw s}return a.then(s=>{for(const d of s||[])d.status==="rejected"&&o(d.reason);return n().catch(o)})};function mt({nav:e,allow:n},t){return!!e&&n(t)&&(e.when?.(t)??!0)}const Ge=()=>!0,_e=e=>e.rank!=="VISITOR",Je=e=>e.isVillage,K=e=>e.isStaff,on=[{path:"overview",load:()=>C(()=>import("./Overview-BgzYpxAD.js"),__vite__mapDeps([0,1,2,3,4,5,6,7])),allow:K,nav:{group:"staff",name:"overview",icon:"chart"}},{path:"overview/votes",load:()=>C(()=>import("./Votes-BhntnLWT.js"),__vite__mapDeps([8,9,10,11,5,6])),allow:K},{path:"overview/ledger",load:()=>C(()=>import("./Ledger-DbqihQPe.js"),__vite__mapDeps([12,9,10,11,5,6])),allow:K},{path:"queue",load:()=>C(()=>import("./Queue-DQiMCOpP.js"),__vite__mapDeps([13,14,9,15,16,17,18,5,4,19,20,11,21])),allow:K,nav:{group:"staff",name:"queue",icon:"inbox"}},{path:"sanctions",load:()=>C(()=>import("./Sanctions-ajblIAOQ.js"),__vite__mapDeps([22,9,17,15,16,18,4,23,14,24,11,5,19,1,2,25])),allow:e=>e.maySanction,nav:{group:"staff",name:"sanctions",icon:"shield"}},{path:"logs",load:()=>C(()=>import("./Logs-BMFBC-0Y.js"),__vite__mapDeps([26,9,17,15,16,18,27,20,14,28,29])),allow:K,nav:{group:"staff",name:"logs",icon:"list"}},{path:"members",load:()=>C(()=>import("./Members-NB9TmP9F.js"),__vite__mapDeps([30,16,17,11,31,32])),allow:K,nav:{group:"staff",name:"members",icon:"users"}},{path:"library",load:()=>C(()=>import("./Library-BHw_-hcZ.js"),__vite__mapDeps([33,16,17,34,4,5,35,36])),allow:_e,nav:{group:"community",name:"library",icon:"book"}},{path:"library/new",load:()=>C(()=>import("./Editor-BekvNSXK.js"),__vite__mapDeps([37,4,38,17,35,36,39])),allow:_e},{path:"library/:id",load:()=>C(()=>import("./Resource-CZYq4Kgw.js"),__vite__mapDeps([40,5,4,23,17,35,36,34,39])),allow:_e},{path:"library/:id/edit",load:()=>C(()=>import("./Editor-BekvNSXK.js"),__vite__mapDeps([37,4,38,17,35,36,39])),allow:_e},{path:"quests",load:()=>C(()=>import("./Quests-A56ZCYyp.js"),__vite__mapDeps([41,4,38,17,5,42,43,44])),allow:_e,nav:{group:"community",name:"quests",icon:"target"}},{path:"leaderboard",load:()=>C(()=>import("./Leaderboard-KdvbhcvH.js"),__vite__mapDeps([45,17,5,43,42,44])),allow:e=>e.isMember,nav:{group:"community",name:"leaderboard",icon:"trophy"}},{path:"members/:id",load:()=>C(()=>import("./Member-BdHlr1bD.js"),__vite__mapDeps([46,47,5,48,4,23,17,49,38,15,16,18,27,43,42,44,34,35,36,24,11,19,14,32,31])),allow:_e},{path:"village",load:()=>C(()=>import("./Village-B-tOUdz3.js"),__vite__mapDeps([50,17,4,51,23,49,5,28,16,15,18,38,11,52])),allow:Je,nav:{group:"community",name:"village",icon:"home"}},{path:"village/:section",load:()=>C(()=>import("./Village-B-tOUdz3.js"),__vite__mapDeps([50,17,4,51,23,49,5,28,16,15,18,38,11,52])),allow:Je},{path:"hearings",load:()=>C(()=>import("./Hearings--EdPKq3r.js"),__vite__mapDeps([53,15,16,17,18,11,5,54,27,48,4,23,49,38])),allow:Ge,nav:{group:"community",name:"hearings",icon:"gavel",when:Je}},{path:"hearings/:id",load:()=>C(()=>import("./Hearing-CRdSKSG1.js"),__vite__mapDeps([55,19,5,14,4,23,17,49,38,48,15,16,18,27,54,47,56])),allow:Ge},{path:"my-sanctions",load:()=>C(()=>import("./MySanctions-DoY-0FxK.js"),__vite__mapDeps([57,4,23,17,19,5,14])),allow:Ge,nav:{group:"community",name:"mySanctions",icon:"scale"}},{path:"settings",load:()=>C(()=>import("./Settings-DNS6Zuwv.js"),__vite__mapDeps([58,17,4,16,23,38,11,5,42,31,51,49,59])),allow:K,nav:{group:"admin",name:"settings",icon:"settings"}},{path:"settings/:section",load:()=>C(()=>import("./Settings-DNS6Zuwv.js"),__vite__mapDeps([58,17,4,16,23,38,11,5,42,31,51,49,59])),allow:K},{path:"bot",load:()=>C(()=>import("./Bot-XtLh_beY.js"),__vite__mapDeps([60,4,23,17,11,5,3])),allow:K,nav:{group:"admin",name:"bot",icon:"bot"}}],_r={"/explorer":()=>C(()=>import("./Explorer-DDyagX_J.js"),__vite__mapDeps([61,17,62]))},An=["VISITOR","NEWCOMER","MEMBER","MODERATOR","ADMIN","OWNER"];function Xe(e,n){return An.indexOf(e)>=An.indexOf(n)}const gt=Fn(null);function We(){return jn(gt)}const ft=Fn(void 0);function hr(){return jn(ft)}function pt(e){F(()=>{let n=0,t;const r=()=>{t??=window.setTimeout(()=>{[n,t]=[Date.now(),void 0],e()},Math.max(0,n+3e3-Date.now()))},a=le.watch(r);return addEventListener("focus",r),()=>{a(),clearTimeout(t),removeEventListener("focus",r)}},[e])}function _t({name:e,large:n}){const t=[...e],r=t.reduce((a,o)=>(a*31+o.codePointAt(0))%360,7);return c("span",{class:n?"avatar large":"avatar",style:{"--hue":r},"data-initial":t[0]?.toUpperCase(),"aria-hidden":"true"})}function br({member:e}){const n=We();if(!e)return c("span",{class:"muted",children:X.formerMember});const t=e.name||e.discordID,r=c(te,{children:[c(_t,{name:t}),c("bdi",{children:t})]});return n.isMember?c("a",{class:"member",href:Re(`members/${e.discordID}`),children:r}):c("span",{class:"member",children:r})}const sn=["system","light","dark"],He=Xn("theme",sn,"system"),ht=()=>document.documentElement.dataset.theme=He.get();He.watch(ht);ht();function bt(){return c("div",{class:"preferences",children:[c("select",{"aria-label":D.language,value:J.get(),onChange:e=>J.set(e.currentTarget.value==="en"?"en":"fr"),children:[c("option",{value:"fr",lang:"fr",children:"Français"}),c("option",{value:"en",lang:"en",children:"English"})]}),c("select",{"aria-label":D.theme,value:ge(He),onChange:e=>He.set(sn[e.currentTarget.selectedIndex]??"system"),children:sn.map(e=>c("option",{value:e,children:D.themes[e]},e))})]})}async function yt(){(await fetch("/auth/logout",{method:"POST"}).catch(()=>{}))?.ok?location.assign("/login"):tr(fn().message,"danger")}function yr({path:e,memberships:n,interrupted:t,children:r}){const a=We(),o=ge(ye),s=t?"stale":o,[d,m]=G(!1),f=ue(null),l=ue(e);return F(()=>{m(!1),l.current&&l.current!==e&&(f.current?.focus({preventScroll:!0}),scrollTo(0,0)),l.current=e},[e]),c("div",{class:"shell",children:[c("a",{class:"skip button primary",href:"#content",children:D.skip}),c("header",{class:"sidebar","data-open":d,children:[c("div",{class:"row spread",children:[c("a",{class:"brand",href:Re(""),children:[c(rt,{})," Ruche"]}),a.isStaff&&c("span",{class:`pulse ${s}`,children:{live:D.live,connecting:D.connecting,stale:D.offline}[s]}),c(he,{class:"menu-button",variant:"quiet",icon:d?"close":"menu",label:D.menu,"aria-expanded":d,onClick:()=>m(!d)})]}),c("div",{class:"sidebar-body",children:[n.length>1?c("select",{"aria-label":D.community,value:a.guildID,onChange:_=>Ie(`/c/${_.currentTarget.value}/`),children:n.map(({guildID:_,name:g})=>c("option",{value:_,children:g},_))}):c("p",{class:"community-name",children:a.communityName}),c(wr,{path:e}),c("div",{class:"sidebar-foot",children:[c("div",{class:"row spread",children:[c("div",{children:[a.member&&c(br,{member:a.member}),c("p",{class:"small muted",children:Gt[a.rank]})]}),c(he,{variant:"quiet",icon:"signOut",label:D.signOut,onClick:yt})]}),c(bt,{})]})]})]}),c("main",{id:"content",tabIndex:-1,ref:f,children:[c("div",{class:"stale-notice",role:"status",children:a.isStaff&&s==="stale"&&c(ve,{tone:"warning",children:D.stale})}),r]})]})}function wr({path:e}){const n=We(),t=hr(),r=t?{queue:t.casesOpen+t.appealsOpen,bot:t.bot.failed}:{};return c("nav",{"aria-label":D.navigation,children:["staff","community","admin"].map(a=>{const o=on.flatMap(s=>s.nav?.group===a&&mt(s,n)?{...s.nav,path:s.path}:[]);return o.length?c("div",{role:"group","aria-label":D.groups[a],children:[c("p",{"aria-hidden":"true",children:D.groups[a]}),o.map(s=>c("a",{href:Re(s.path),"aria-current":s.path.split("/")[0]===e.split("/")[0]?"page":void 0,children:[c(Se,{name:s.icon})," ",gr[s.name],!!r[s.path]&&c("span",{class:"count",children:[r[s.path],c("span",{class:"sr-only",children:[" ",D.waiting]})]})]},s.path)),a==="admin"&&c("a",{href:ke("/explorer",{community:n.guildID}),children:[c(Se,{name:"code"})," ",D.explorer]})]},a):null})})}function Dr({account:e,membership:n}){const t=Me().pathname.split("/").slice(3).join("/"),{data:r,error:a,reload:o}=tt(Ut,{});pt(o);const s=r?.viewer.rank??"VISITOR",d=Xe(s,"MODERATOR"),[m,f]=G(),l=lr(qt,d?{}:null,g=>f(g.stats));if(F(()=>l&&le.set(le.get()+1),[l]),!r)return c("main",{class:"gate",children:a?c(Qe,{error:a,retry:o}):c(Ce,{})});Kn.set(r.community.isVillage);const _={...r.viewer,guildID:n.guildID,communityName:n.name,isVillage:r.community.isVillage,discordID:e.discordID,isMember:Xe(s,"MEMBER"),isStaff:d,isAdmin:Xe(s,"ADMIN")};return c(gt.Provider,{value:_,children:c(ft.Provider,{value:d?m:void 0,children:c(yr,{path:t,memberships:e.memberships,interrupted:!!l,children:c(Rr,{path:t})})})})}function Rr({path:e}){const n=We(),t=on.find(o=>mt(o,n));if(!e&&t)return c(lt,{href:Re(t.path)});const r=on.find(o=>$n(o.path,e));if(r?.allow(n))return c(ut,{load:r.load,params:$n(r.path,e)},e);const a=r&&(n.isVillage||!e.startsWith("village"));return c(mr,{title:a?D.forbidden:D.notFound,children:c(at,{icon:a?"lock":"search",title:a?D.forbiddenHint:D.notFoundHint,children:c("a",{href:Re(""),children:D.home})})})}const wt=re("");function Dt({title:e,children:n}){return ct(e),c("main",{class:"gate",children:c("div",{class:"card stack",children:[c("p",{class:"brand",children:[c(rt,{})," Ruche"]}),c("h1",{children:e}),n,c(bt,{})]})})}function Sr(){return F(()=>{const e=new URLSearchParams({secret:location.hash.slice(1)}),n=location.pathname+location.search;history.replaceState(null,"",n),fetch("/auth/link",{method:"POST",headers:pn(),body:e}).then(t=>t.ok?"":t.text()).catch(()=>X.unreachable).then(t=>{wt.set(t),Ie(n,{replace:!0})})},[]),c("main",{class:"gate",children:c(Ce,{})})}function vr({discord:e}){const{pathname:n,search:t,searchParams:r}=Me(),a=r.get("error"),o=ge(wt)||a&&(a==="denied"||a==="banished"?D[a]:D.failed),s=n==="/login"?"/":n+t;return c(Dt,{title:D.signIn,children:[c("p",{class:"muted",children:D.tagline}),o&&c(ve,{tone:"danger",children:o}),e&&c("a",{class:"button primary",href:ke("/auth/discord",{next:s}),children:D.withDiscord}),c("p",{children:D.withCommand}),c("code",{class:"gate-command",children:"/dashboard"})]})}function $r({memberships:e}){return c(Dt,{title:D.pick,children:[e.length?Ee()&&c(ve,{children:D.notYours}):c(ve,{children:D.noCommunity}),c("ul",{class:"rows",children:e.map(({guildID:n,name:t,rank:r})=>c("li",{class:"row spread",children:[c("a",{class:"member",href:`/c/${n}/`,children:[c(_t,{name:t})," ",t]}),c(Zt,{children:Yn[r]})]},n))}),c(he,{icon:"signOut",onClick:yt,children:D.signOut})]})}function Ir(){const e=ge(J),{pathname:n,hash:t}=Me(),r=_r[n];return F(()=>{document.documentElement.lang=e},[e]),c("div",{children:[r?c(ut,{load:r,params:{}},n):n==="/login"&&t?c(Sr,{},t):c(Mr,{}),c(rr,{})]},e)}function Mr(){const{searchParams:e}=Me(),{data:n,error:t,reload:r}=tt(Bt,{});if(pt(r),!n)return c("main",{class:"gate",children:t?c(Qe,{error:t,retry:r}):c(Ce,{})});if(!n.account)return c(vr,{discord:n.server.discordSignIn});const{memberships:a}=n.account,o=Ee(),s=a.find(f=>f.guildID===o);if(s)return c(Dr,{account:n.account,membership:s},o);const m=a.find(f=>f.guildID===e.get("community"))??(a.length===1?a[0]:void 0);return m&&!o?c(lt,{href:`/c/${m.guildID}/`}):c($r,{memberships:a})}Ft();Et(c(Ir,{}),document.getElementById("app"));export{te as $,he as A,Ar as B,_i as C,G as D,at as E,bi as F,ui as G,Ma as H,Se as I,si as J,ri as K,Ce as L,br as M,ve as N,_a as O,mr as P,Ia as Q,Ra as R,mi as S,hi as T,ii as U,Sa as V,Na as W,wa as X,ci as Y,Da as Z,ue as _,fi as a,Go as a$,lr as a0,tr as a1,va as a2,ka as a3,ya as a4,$a as a5,Va as a6,Qe as a7,qa as a8,Oa as a9,Yr as aA,jr as aB,zr as aC,Ea as aD,Ta as aE,La as aF,Ca as aG,Pa as aH,Aa as aI,ca as aJ,da as aK,ua as aL,la as aM,ma as aN,Xe as aO,ga as aP,fa as aQ,sa as aR,Fa as aS,Ha as aT,na as aU,Eo as aV,Po as aW,To as aX,ko as aY,Ao as aZ,Co as a_,Ba as aa,Qa as ab,xa as ac,di as ad,In as ae,ai as af,et as ag,ra as ah,aa as ai,zt as aj,Gt as ak,_t as al,oa as am,ia as an,Fr as ao,Hr as ap,Qr as aq,Wr as ar,Xr as as,Jr as at,Ie as au,Kr as av,ea as aw,Gr as ax,ta as ay,Zr as az,c as b,Io as b$,Xo as b0,Jo as b1,Qo as b2,Wo as b3,jo as b4,zo as b5,Oo as b6,Lo as b7,xo as b8,No as b9,za as bA,ja as bB,po as bC,fo as bD,ho as bE,yo as bF,_o as bG,bo as bH,Ro as bI,vo as bJ,So as bK,mo as bL,go as bM,ao as bN,io as bO,oo as bP,Ga as bQ,Ya as bR,Ja as bS,Xa as bT,wo as bU,Do as bV,no as bW,to as bX,ro as bY,$o as bZ,ke as b_,Vo as ba,Bo as bb,Ho as bc,Fo as bd,Uo as be,qo as bf,D as bg,Lr as bh,Ur as bi,Br as bj,Vr as bk,qr as bl,xr as bm,Nr as bn,Or as bo,Cr as bp,Er as bq,Ua as br,Wa as bs,so as bt,co as bu,lo as bv,uo as bw,Ka as bx,eo as by,Za as bz,hr as c,Mo as c0,Yo as c1,Ko as c2,jt as c3,Zo as c4,Tr as c5,Pr as c6,Nt as c7,Tt as c8,oi as c9,re as ca,J as cb,sr as cc,zn as cd,bt as ce,Bt as cf,jn as cg,Fn as ch,We as d,ei as e,ne as f,pa as g,Qt as h,er as i,X as j,Zt as k,gi as l,ha as m,ni as n,ba as o,gr as p,pi as q,Z as r,ti as s,Re as t,tt as u,ge as v,Xn as w,li as x,F as y,Xt as z};
